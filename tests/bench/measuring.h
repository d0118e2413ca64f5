#pragma once

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <vector>

// Each benchmark is a test, for the sake of its scratch directory and its checks. None fails for being slow.

namespace vms::test {

template <typename Work>
double seconds_for(const Work& work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

template <typename Work>
double microseconds_each(int count, const Work& work) {
    return 1e6 / count * seconds_for([&] {
               for (int done = 0; done < count; ++done) work();
           });
}

/// Rivals take turns, so that a busy moment of the machine falls on all of them, and the median round counts.
class Rounds {
public:
    void add(double figure) { figures_.push_back(figure); }
    double median() {
        std::ranges::sort(figures_);
        return figures_.at(figures_.size() / 2);
    }

private:
    std::vector<double> figures_;
};

inline void report_at_most(std::string_view what, double ratio, double target) {
    fmt::print("  {}: {:.3g} (target at most {:.3g}: {})\n", what, ratio, target, ratio <= target ? "met" : "MISSED");
}

inline void report_at_least(std::string_view what, double ratio, double target) {
    fmt::print("  {}: {:.3g} (target at least {:.3g}: {})\n", what, ratio, target, ratio >= target ? "met" : "MISSED");
}

}  // namespace vms::test
