// Times QuantLib's CEVCalculator. Arguments: forward, sigma, beta, expiry, then the strikes' first, last and count.
// Prints microseconds of CPU for each price, the best of several passes, and the price at the middle strike.
#include <ql/pricingengines/vanilla/analyticcevengine.hpp>

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <ctime>

int main(int, char** argv) {
  const double forward = atof(argv[1]), sigma = atof(argv[2]), beta = atof(argv[3]), expiry = atof(argv[4]);
  const double first = atof(argv[5]), last = atof(argv[6]);
  const int count = atoi(argv[7]);
  const QuantLib::CEVCalculator calculator(forward, sigma, beta);
  const auto price = [&](int i) {
    return calculator.value(QuantLib::Option::Call, first + (last - first) * i / (count - 1), expiry);
  };
  const auto microsecondsEach = [&](int stride) {
    volatile double sink = 0;
    int priced = 0;
    const std::clock_t start = std::clock();
    for (int i = stride / 2; i < count; i += stride, priced++) sink = sink + price(i);
    return 1e6 * (std::clock() - start) / CLOCKS_PER_SEC / priced;
  };

  // Where a price takes milliseconds, an even sample of the strikes keeps a pass to a tenth of a second.
  const int stride = std::max(1, static_cast<int>(microsecondsEach(count / 20) * count / 1e5));
  double best = microsecondsEach(stride);
  for (int pass = 0; pass < 2; pass++) best = std::min(best, microsecondsEach(stride));
  std::printf("%.6g %.17g\n", best, price(count / 2));
}
