// Times one of QuantLib's fits: Heston from one good start, or Andreasen and Huge's surface as CubicSpline or Linear.
// It reads the spot, then a line for each quote, by rising expiry: days, rate, yield, sign, strike and volatility.
// It prints the fit's seconds, then Heston's price error or else the surface's price of each quote.
#include <ql/exercise.hpp>
#include <ql/math/optimization/levenbergmarquardt.hpp>
#include <ql/models/equity/hestonmodel.hpp>
#include <ql/models/equity/hestonmodelhelper.hpp>
#include <ql/pricingengines/vanilla/analytichestonengine.hpp>
#include <ql/quotes/simplequote.hpp>
#include <ql/termstructures/volatility/equityfx/andreasenhugevolatilityinterpl.hpp>
#include <ql/termstructures/yield/zerocurve.hpp>
#include <ql/time/calendars/nullcalendar.hpp>
#include <ql/time/daycounters/actual365fixed.hpp>

#include <cstdio>
#include <ctime>
#include <iostream>
using namespace QuantLib;

struct Line {
  int days;
  double rate, yield, sign, strike, vol;
  Option::Type type() const { return sign > 0 ? Option::Call : Option::Put; }
};

const Date today(2, January, 2024);
std::vector<Line> lines;

Handle<YieldTermStructure> curve(double Line::*field) {
  std::vector<Date> dates{today};
  std::vector<Rate> rates{lines[0].*field};
  for (const Line& line : lines) {
    if (today + line.days == dates.back()) continue;
    dates.push_back(today + line.days);
    rates.push_back(line.*field);
  }
  return Handle<YieldTermStructure>(ext::make_shared<ZeroCurve>(dates, rates, Actual365Fixed()));
}

Handle<Quote> quote(double value) { return Handle<Quote>(ext::make_shared<SimpleQuote>(value)); }

void printSecondsSince(std::clock_t start) { std::printf("%.6g\n", double(std::clock() - start) / CLOCKS_PER_SEC); }

void fitHeston(double spot) {
  const auto rates = curve(&Line::rate), yields = curve(&Line::yield);
  auto model = ext::make_shared<HestonModel>(ext::make_shared<HestonProcess>(rates, yields, quote(spot), 0.08, 2, 0.08, 1, -0.7));
  auto engine = ext::make_shared<AnalyticHestonEngine>(model);
  std::vector<ext::shared_ptr<CalibrationHelper>> helpers;
  for (const Line& line : lines) {
    auto helper = ext::make_shared<HestonModelHelper>(Period(line.days, Days), NullCalendar(), spot, line.strike,
                                                 quote(line.vol), rates, yields, BlackCalibrationHelper::PriceError);
    helper->setPricingEngine(engine);
    helpers.push_back(helper);
  }
  LevenbergMarquardt method(1e-8, 1e-8, 1e-8);
  const std::clock_t start = std::clock();
  model->calibrate(helpers, method, EndCriteria(500, 50, 1e-8, 1e-8, 1e-8));
  printSecondsSince(start);
  double squares = 0;
  for (const auto& helper : helpers) squares += std::pow(helper->calibrationError(), 2);
  std::printf("%.17g\n", std::sqrt(squares / helpers.size()));
}

void fitSurface(double spot, bool isLinear) {
  using Surface = AndreasenHugeVolatilityInterpl;
  Surface::CalibrationSet quotes;
  for (const Line& line : lines) {
    auto payoff = ext::make_shared<PlainVanillaPayoff>(line.type(), line.strike);
    quotes.emplace_back(ext::make_shared<VanillaOption>(payoff, ext::make_shared<EuropeanExercise>(today + line.days)),
                        ext::make_shared<SimpleQuote>(line.vol));
  }
  const std::clock_t start = std::clock();
  Surface surface(quotes, quote(spot), curve(&Line::rate), curve(&Line::yield),
                  isLinear ? Surface::Linear : Surface::CubicSpline, Surface::CallPut);
  surface.calibrationError();
  printSecondsSince(start);
  for (const Line& line : lines) std::printf("%.17g\n", surface.optionPrice(line.days / 365.0, line.strike, line.type()));
}

int main(int, char** argv) {
  Settings::instance().evaluationDate() = today;
  double spot;
  std::cin >> spot;
  for (Line l; std::cin >> l.days >> l.rate >> l.yield >> l.sign >> l.strike >> l.vol;) lines.push_back(l);
  const std::string fit = argv[1];
  if (fit == "Heston") fitHeston(spot);
  else fitSurface(spot, fit == "Linear");
}
