//! The marks on the circle's dial.

use crate::read::{DAYS_IN_YEAR, Dial, month_starts};

/// Round positions, each as a share of the circle with its text.
pub fn marks(dial: Dial) -> Vec<(f64, String)> {
    let multiples = |step: f64, length: f64| {
        (0..).map(move |index| f64::from(index) * step).take_while(move |&at| at < length * 0.97)
    };
    match dial {
        Dial::Year => {
            month_starts().map(|(name, day)| (day as f64 / DAYS_IN_YEAR as f64, name[..3].into())).collect()
        }
        Dial::Week => (0..)
            .zip(["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"])
            .map(|(day, name)| (f64::from(day) / 7.0, name.into()))
            .collect(),
        Dial::Line => Vec::new(),
        Dial::Seconds(length) => {
            let step = (length / 8.0 / 60.0).ceil() * 60.0;
            multiples(step, length)
                .map(|at| (at / length, format!("{:02}:{:02}", at as u64 / 3600, at as u64 / 60 % 60)))
                .collect()
        }
        Dial::Plain(length) => {
            let power = 10f64.powf((length / 10.0).log10().floor());
            let step = [1.0, 2.0, 5.0, 10.0]
                .map(|factor| factor * power)
                .into_iter()
                .find(|step| length / step <= 12.0);
            let text = |at: f64| if at < 1e7 { format!("{}", at as f32) } else { format!("{:e}", at as f32) };
            multiples(step.unwrap_or(length), length).map(|at| (at / length, text(at))).collect()
        }
    }
}
