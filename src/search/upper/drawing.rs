//! Starting axes from a drawing of the graph. Local moves cannot undo a twist in a large geometric
//! graph, so it must start untwisted.

use super::layout::laid_out;
use crate::data::task::{Demands, Form, Task};
use crate::search::axis::copies;
use crate::search::budget::OrHalt;
use crate::search::first::complete;
use crate::search::local::{LocalSearch, Tools};
use crate::search::technique::{Finding, Technique, View};
use crate::search::tuning::common::{LARGE_PIECE, LEAST_RESTARTED, MOST_SHARE};
use crate::search::tuning::drawing::*;
use crate::search::tuning::local::CLOSING_DIVISOR;

#[derive(Default)]
pub struct Drawing {
    /// A start from a drawing, and the sweeps that it may still take.
    current: Option<(LocalSearch, usize)>,
    drawings: usize,
    /// Its open pairs at the last clear gain, and the sweeps since.
    record: (usize, usize),
    /// The drawings of a large piece that were far from an answer, as they are where it is not geometric.
    failures: u32,
}

impl Technique for Drawing {
    fn name(&self) -> &'static str {
        "drawing"
    }

    fn share(&self, view: &View) -> u64 {
        let count = view.task.graph.vertex_count();
        match &self.current {
            _ if matches!(view.task.form, Form::Cliques { .. })
                || !view.task.can().nests
                || count < LEAST_RESTARTED
                || view.lower > MOST_DRAWN_DIMENSIONS =>
            {
                0
            }
            Some((search, _)) if search.left_open < weight(view.task) / 8 => PROMISING_DRAWING_SHARE,
            // Where neighbourhoods are large, a first drawing soon shows whether it will overtake all else.
            _ if count > LARGE_PIECE
                && self.drawings <= 2
                && self.failures == 0
                && weight(view.task) > count =>
            {
                MOST_SHARE
            }
            _ if count > LARGE_PIECE
                && (view.axes.len() <= MOST_DRAWN_DIMENSIONS + 2 || view.task.graph.is_dense()) =>
            {
                GEOMETRIC_DRAWING_SHARE >> self.failures.min(8)
            }
            _ => DRAWING_SHARE >> (2 * self.failures).min(8),
        }
    }

    fn turn(&mut self, view: &View, tools: &mut Tools) -> OrHalt<Finding> {
        let task = view.task;
        let wanted = view.lower..view.axes.len();
        self.current.take_if(|(search, sweeps)| *sweeps == 0 || !wanted.contains(&search.axes.len()));
        if let Some((search, sweeps)) = &mut self.current {
            let open = search.left_open;
            let (record, waited) = self.record;
            self.record = if open < record - record / 5 { (open, 0) } else { (record, waited + 1) };
            let waited = self.record.1;
            let is_large = task.graph.vertex_count() > LARGE_PIECE;
            let is_hopeless = is_large && waited > 0 && search.rounds > 0 && open > weight(task);
            let is_stuck = is_large && waited >= DRAWN_PATIENCE * self.drawings;
            self.failures += u32::from(is_hopeless);
            *sweeps = if is_stuck || is_hopeless { 0 } else { *sweeps - 1 };
            if *sweeps == 0 {
                return Ok(Finding::Nothing);
            }
            let is_done = search.run(task, 1, tools)?;
            // The last few pairs can take long, and a few more axes close them meanwhile.
            let is_near = search.left_open <= task.vertex_count() / CLOSING_DIVISOR
                && 2 * search.axes.len() < view.axes.len();
            return Ok(match () {
                () if is_done => Finding::Axes(copies(&search.axes)?),
                () if is_near => Finding::Axes(complete(task, copies(&search.axes)?, tools)?),
                () => Finding::Nothing,
            });
        }
        let choices = wanted.end.min(MOST_DRAWN_DIMENSIONS + 1) - wanted.start;
        let dimension = wanted.start + [0, 1, 0, 2, 1, 3][self.drawings % 6] % choices;
        self.drawings += 1;
        self.record = (usize::MAX, 0);
        let search = LocalSearch::new(task, laid_out(task, dimension, tools)?)?;
        self.current = Some((search, DRAWN_SWEEPS * (1 + self.drawings)));
        Ok(Finding::Nothing)
    }
}

/// The number of open pairs that is many. The vertices of a dense graph are held more firmly, and close more.
fn weight(task: &Task) -> usize {
    task.graph.vertex_count().max(task.graph.entry_count() / DRAWN_DEGREE)
}
