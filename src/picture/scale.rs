//! A measured axis: where each value lies on it, and its ticks.

/// Positive values that span this ratio get a logarithmic axis.
const LEAST_LOG_RATIO: f64 = 100.0;
const MOST_TICKS: f64 = 8.0;

pub struct Scale {
    is_log: bool,
    /// Of the values, or of their logarithms.
    low: f64,
    high: f64,
}

impl Scale {
    pub fn new(least: f64, greatest: f64) -> Scale {
        let is_log = least > 0.0 && greatest / least >= LEAST_LOG_RATIO;
        let [low, high] = [least, greatest].map(|value| if is_log { value.log10() } else { value });
        Scale { is_log, low, high }
    }

    /// From 0 for the least value to 1 for the greatest.
    pub fn share(&self, value: f64) -> f64 {
        let at = if self.is_log { value.log10() } else { value };
        // Halves, since the difference of two finite numbers can be infinite.
        if self.low < self.high {
            (at / 2.0 - self.low / 2.0) / (self.high / 2.0 - self.low / 2.0)
        } else {
            0.5
        }
    }

    /// Round values within the range.
    pub fn ticks(&self) -> Vec<f64> {
        let least_step = self.high / MOST_TICKS - self.low / MOST_TICKS;
        let power = 10f64.powf(least_step.log10().floor());
        let step =
            [1.0, 2.0, 5.0, 10.0].map(|factor| factor * power).into_iter().find(|&step| step >= least_step);
        let Some(step) = step.filter(|step| step.is_normal()) else { return vec![self.low] };
        let step = if self.is_log { step.max(1.0) } else { step };
        let first = (self.low / step).ceil();
        let ticks =
            (0..=MOST_TICKS as u32).map(|at| (first + f64::from(at)) * step).filter(|&at| at <= self.high);
        ticks.map(|at| if self.is_log { 10f64.powf(at) } else { at }).collect()
    }
}

/// A value to six significant digits.
pub fn shown(value: f64) -> String {
    let rounded = format!("{value:.5e}").parse().unwrap_or(value) + 0.0;
    if rounded == 0.0 || (1e-3..1e6).contains(&rounded.abs()) {
        rounded.to_string()
    } else {
        format!("{rounded:e}")
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn ticks_are_round_and_follow_the_span() {
        let ticks =
            |low, high| Scale::new(low, high).ticks().into_iter().map(shown).collect::<Vec<_>>().join(" ");
        assert_eq!(ticks(0.05, 0.71), "0.1 0.2 0.3 0.4 0.5 0.6 0.7");
        assert_eq!(ticks(-12.0, 31.0), "-10 0 10 20 30");
        assert_eq!(ticks(3e-9, 40.0), "1e-8 1e-6 1e-4 0.01 1");
        assert_eq!(ticks(7.0, 7.0), "7");
        assert_eq!(Scale::new(1.0, 10_000.0).share(100.0), 0.5);
        assert_eq!(Scale::new(-f64::MAX, f64::MAX).share(0.0), 0.5);
    }
}
