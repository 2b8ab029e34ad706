// Times each of QuantLib's exact implied volatilities. It reads lines of sign, strike and undiscounted price, on a
// forward of 100, and prints each method's name, microseconds of CPU for a quote, and mean deviation.
#include <ql/pricingengines/blackformula.hpp>

#include <algorithm>
#include <cstdio>
#include <ctime>
#include <vector>
using namespace QuantLib;

struct Price {
  Option::Type type;
  double strike, value;
};

template <class Method>
void time(const char* name, const std::vector<Price>& prices, Method deviationOf) {
  double best = 1e300, sum = 0;
  for (int pass = 0; pass < 5; pass++) {
    const std::clock_t start = std::clock();
    sum = 0;
    for (const Price& price : prices) sum += deviationOf(price);
    best = std::min(best, 1e6 * (std::clock() - start) / CLOCKS_PER_SEC / prices.size());
  }
  std::printf("%s %.6g %.17g\n", name, best, sum / prices.size());
}

int main() {
  std::vector<Price> prices;
  for (double sign, strike, value; std::scanf("%lf %lf %lf", &sign, &strike, &value) == 3;)
    prices.push_back({sign > 0 ? Option::Call : Option::Put, strike, value});
  const double accuracy = 1e-12;
  time("Newton", prices, [&](const Price& p) {
    return blackFormulaImpliedStdDev(p.type, p.strike, 100, p.value, 1, 0, Null<Real>(), accuracy, 100);
  });
  time("LiRS", prices, [&](const Price& p) {
    return blackFormulaImpliedStdDevLiRS(p.type, p.strike, 100, p.value, 1, 0, Null<Real>(), 1, accuracy, 1000);
  });
}
