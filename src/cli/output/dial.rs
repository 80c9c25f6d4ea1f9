//! The marks on the circle's dial.

use crate::read::{DAYS_IN_YEAR, Dial, month_starts};
use boxicity::Picture;

/// Round positions, each as a share of the circle with its text.
pub fn marks(dial: Dial) -> Vec<(f64, String)> {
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
            (0..)
                .map(|index| f64::from(index) * step)
                .take_while(|&at| at < length * 0.97)
                .map(|at| (at / length, format!("{:02}:{:02}", at as u64 / 3600, at as u64 / 60 % 60)))
                .collect()
        }
        Dial::Plain(length) => Picture::round_marks(length),
    }
}
