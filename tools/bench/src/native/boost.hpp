// Serves the passes that boost.ts writes. server.ts has the protocol.
#include <algorithm>
#include <chrono>
#include <cmath>
#include <complex>
#include <iostream>
#include <map>
#include <string>
#include <vector>

// A pass is called through a pointer that is chosen at run time, reads its inputs from memory and stores every result.
// So the compiler can neither drop it nor share work between passes.
using Pass = void (*)(const double* in, double* out, size_t count);

inline double total(double x) { return x; }
inline double total(std::complex<double> z) { return z.real() + z.imag(); }

inline int serve(const std::map<std::string, Pass>& passes) {
  using clock = std::chrono::steady_clock;
  const auto answer = [](const double* values, size_t count) {
    std::cout.write(reinterpret_cast<const char*>(values), count * sizeof(double)).flush();
  };
  std::vector<double> in, out;
  Pass pass = nullptr;
  for (std::string word; std::cin >> word;) {
    if (word == "load") {
      size_t count, columns;
      std::string form;
      std::getline(std::cin >> count >> columns >> std::ws, form);
      pass = passes.at(form);
      in.resize(count * columns);
      out.resize(count);
      std::cin.read(reinterpret_cast<char*>(in.data()), in.size() * sizeof(double));
      pass(in.data(), out.data(), count);
      answer(out.data(), count);
    } else {
      double milliseconds;
      std::cin >> milliseconds;
      const auto deadline = clock::now() + std::chrono::duration<double, std::milli>(milliseconds);
      auto best = clock::duration::max();
      do {
        const auto start = clock::now();
        pass(in.data(), out.data(), out.size());
        best = std::min(best, clock::now() - start);
      } while (clock::now() < deadline);
      const double nanoseconds = std::chrono::duration<double, std::nano>(best).count() / out.size();
      answer(&nanoseconds, 1);
    }
  }
  return 0;
}
