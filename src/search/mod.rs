//! One engine for boxes, cubes, webs and partial orders. `docs/search.md` explains the method.

mod axis;
mod budget;
mod clock;
mod first;
mod fit;
mod local;
mod lower;
mod lrat;
mod portfolio;
mod questions;
mod random;
mod reduce;
mod sat;
mod schedule;
mod technique;
mod threads;
mod tuning;
mod upper;

pub use budget::{Budget, OrHalt, Supervisor, ended};
pub use clock::Clock;
pub use fit::{fit, fit_order, fit_web};
pub use random::Random;
pub use threads::each as on_all_threads;
pub use tuning::effort::DEFAULT_STEPS;

use crate::data::options::{Method, Options};
use crate::data::representation::Representation;
use crate::data::subject::Subject;
use crate::support::error::Result;

/// The names of all techniques, for the tests and the benchmark. It is no part of the stable interface.
#[doc(hidden)]
pub fn technique_names() -> Vec<&'static str> {
    fn names<T: technique::Techniques>() -> Vec<&'static str> {
        T::default().all().as_mut().iter().map(|technique| technique.name()).collect()
    }
    [names::<upper::Upper>(), names::<lower::Lower>()].concat()
}

/// A verified answer. `start` is a true answer to the same question, and no bound will be worse than its.
pub fn solve(subject: Subject, start: Option<Representation>, options: &Options) -> Result<Representation> {
    let options = options.checked()?.method(Method::Fewest);
    let monitor = options.monitor();
    let supervisor = &Supervisor::new(&options, &monitor);
    match subject {
        Subject::Boxes(graph) | Subject::Cubes(graph) => {
            questions::graph::solve(graph, subject.question(), start, supervisor)
        }
        Subject::Arcs(model) => questions::graph::solve_model(model, start, supervisor),
        Subject::Web(web) => questions::web::solve(web, start, supervisor),
        Subject::Order(poset) => questions::poset::solve(poset, start, supervisor),
    }?
    .checked()
}
