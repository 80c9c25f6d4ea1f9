//! The only code that reads the time.
//!
//! A search ends at its time limit. Only a first answer may *overrun* it, and when that is up too, an answer that
//! was constructed beforehand takes its place. The clock can stop work, but it never alters any.

use super::tuning::clock::*;
use crate::data::options::Options;
use std::time::Instant;

const STEPS_PER_SECOND: f64 = 1e9;

#[derive(Clone, Copy)]
pub struct Clock<'a> {
    began: Instant,
    fake: Option<&'a dyn Fn() -> f64>,
    limit: Option<f64>,
}

/// What a first answer makes of the stated limit.
#[derive(Clone, Copy)]
pub struct Plan {
    /// After so many steps it leaves out what is slow.
    pub unhurried_steps: u64,
    /// An answer with more dimensions could not be verified in time.
    pub most_dimensions: usize,
}

impl Plan {
    pub const UNLIMITED: Plan = Plan { unhurried_steps: u64::MAX, most_dimensions: usize::MAX };
}

fn overrun(limit: f64) -> f64 {
    OVERRUN_SECONDS + OVERRUN_SHARE * limit
}

impl<'a> Clock<'a> {
    pub fn start(options: &Options<'a>) -> Self {
        Clock { began: Instant::now(), fake: options.clock, limit: options.time_limit }
    }

    pub fn seconds(&self) -> f64 {
        self.fake.map_or_else(|| self.began.elapsed().as_secs_f64(), |clock| clock())
    }

    /// The seconds until the limit, if there is one.
    pub fn left(&self) -> Option<f64> {
        self.limit.map(|limit| (limit - self.seconds()).max(0.0))
    }

    pub fn is_up(&self) -> bool {
        self.left() == Some(0.0)
    }

    pub fn is_overrun(&self) -> bool {
        self.limit.is_some_and(|limit| self.seconds() >= limit + overrun(limit))
    }

    /// For an input with so many vertices. Verifying gets half as long as the overrun.
    pub fn plan(&self, vertices: usize) -> Plan {
        let Some(limit) = self.limit else { return Plan::UNLIMITED };
        let steps_per_dimension = vertices as f64 * (INTERVAL_STEPS + PAIR_STEPS * vertices as f64);
        let most_dimensions = (STEPS_PER_SECOND * overrun(limit) / 2.0 / steps_per_dimension) as usize;
        Plan {
            unhurried_steps: ((STEPS_PER_SECOND * limit) as u64).max(UNHURRIED_STEPS),
            most_dimensions: most_dimensions.max(LEAST_ABANDONED),
        }
    }
}

#[cfg(test)]
mod tests {
    use crate::*;
    use std::cell::Cell;

    /// Lets the time run out at each reading of the clock in turn, or at an even sample of them. Returns each result.
    fn stopped_everywhere<T>(run: impl Fn(&Options) -> T) -> Vec<T> {
        let stopped_at = |stop: usize| {
            let readings = Cell::new(0);
            let clock = || if readings.replace(readings.get() + 1) < stop { 0.0 } else { 1e6 };
            let mut options = Options::default().effort(0.001).time_limit(100.0);
            options.clock = Some(&clock);
            (run(&options), readings.get())
        };
        let (_, all) = stopped_at(usize::MAX);
        assert!(all > 10, "{all}");
        let check = |stop: usize| {
            let (result, readings) = stopped_at(stop);
            assert!(
                readings <= stop + 6,
                "it read the clock {readings} times, though it was up after {stop}"
            );
            result
        };
        (0..=all).step_by(1 + all / 150).map(check).collect()
    }

    #[test]
    fn every_question_has_a_true_answer_wherever_the_clock_stops_it() {
        let rng = &mut fastrand::Rng::with_seed(1);
        let pairs: Vec<_> = (0..400).map(|_| (rng.usize(..45), rng.usize(45..90))).collect();
        let mut graph = Graph::new(90).unwrap();
        graph.add_edges(pairs.iter().copied()).unwrap();
        let mut web = Web::new(45, 90).unwrap();
        web.add_links(pairs.iter().copied()).unwrap();
        let mut poset = Poset::new(90).unwrap();
        poset.add_pairs(pairs).unwrap();
        for (input, results) in [
            (Input::Graph(graph.clone()), stopped_everywhere(|options| search(&graph, options))),
            (Input::Graph(graph.clone()), stopped_everywhere(|options| search_cubes(&graph, options))),
            (Input::Web(web.clone()), stopped_everywhere(|options| search_web(&web, options))),
            (Input::Order(poset.clone()), stopped_everywhere(|options| search_order(&poset, options))),
        ] {
            let checked =
                |boxes: Result<_>| Answer::new(input.clone(), boxes.unwrap(), &Options::default()).unwrap();
            let dimensions: Vec<_> =
                results.into_iter().map(|boxes| checked(boxes).boxes().dimension()).collect();
            assert!(dimensions[0] > dimensions[dimensions.len() - 1], "{dimensions:?}");
        }
        for fits in [
            stopped_everywhere(|options| fit(&graph, 2, options)),
            stopped_everywhere(|options| fit_order(&poset, 2, options)),
        ] {
            let counts: Vec<_> = fits.into_iter().map(|fit| fit.unwrap().false_pairs().len()).collect();
            assert!(counts[0] > counts[counts.len() - 1], "{counts:?}");
        }
    }
}
