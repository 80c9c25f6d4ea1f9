//! The algorithms of Adiga, Babu and Chandran as they state them, for models with integer ends.

use super::brute::holds;
use boxicity::{ArcModel, Ends};

/// The numbering NS(M, p): the arcs through p and the others, each by falling distance to their end.
pub struct Numbering {
    pub through: Vec<usize>,
    pub others: Vec<usize>,
    /// `meet[i][j]`: whether `through[i]` meets `others[j]`.
    pub meet: Vec<Vec<bool>>,
}

fn is_whole(model: &ArcModel, vertex: usize) -> bool {
    model.arcs()[vertex].1 - model.arcs()[vertex].0 >= model.circumference()
}

/// How far past `point` the arc ends. A half-open arc that ends at `point` has come a full turn.
fn reach(model: &ArcModel, vertex: usize, point: f64) -> f64 {
    let distance = (model.arcs()[vertex].1 - point).rem_euclid(model.circumference());
    if distance == 0.0 && !holds(model, vertex, point) { model.circumference() } else { distance }
}

impl Numbering {
    /// The paper has no whole-circle arcs, so they are left out, as are the arcs that `keep` refuses.
    pub fn new(model: &ArcModel, p: f64, keep: impl Fn(usize) -> bool) -> Numbering {
        let mut vertices: Vec<usize> =
            (0..model.arcs().len()).filter(|&v| !is_whole(model, v) && keep(v)).collect();
        vertices.sort_by(|&u, &v| reach(model, v, p).total_cmp(&reach(model, u, p)));
        let (through, others): (Vec<_>, Vec<_>) = vertices.into_iter().partition(|&v| holds(model, v, p));
        let meet =
            |u: usize, v: usize| holds(model, u, model.arcs()[v].0) || holds(model, v, model.arcs()[u].0);
        let meet = through.iter().map(|&u| others.iter().map(|&v| meet(u, v)).collect()).collect();
        Numbering { through, others, meet }
    }

    pub fn is_bi_consecutive(&self) -> bool {
        let holds_for =
            |i: usize, j: usize| (0..=i).all(|k| self.meet[k][j]) || (0..=j).all(|k| self.meet[i][k]);
        (0..self.through.len()).all(|i| (0..self.others.len()).all(|j| !self.meet[i][j] || holds_for(i, j)))
    }

    /// The greedy colouring of H*, straight from its order: ab ≺ cd if a < c, b < d and they make a 4-cycle.
    pub fn colours_by_definition(&self) -> usize {
        let mut coloured: Vec<(usize, usize, usize)> = Vec::new();
        for (c, row) in self.meet.iter().enumerate() {
            for d in (0..row.len()).filter(|&d| !row[d]) {
                let before =
                    coloured.iter().filter(|&&(a, b, _)| a < c && b < d && self.meet[a][d] && row[b]);
                coloured.push((c, d, before.map(|entry| entry.2).max().unwrap_or(0) + 1));
            }
        }
        coloured.iter().map(|entry| entry.2).max().unwrap_or(0)
    }

    /// The same colouring in the paper's O(en + n²) form, which colours all non-edges at x together.
    pub fn colours(&self) -> usize {
        let missed: Vec<Vec<usize>> =
            self.meet.iter().map(|row| (0..row.len()).filter(|&j| !row[j]).collect()).collect();
        let mut colours: Vec<Vec<usize>> = Vec::new();
        for at_x in &missed {
            let mut own = vec![1; at_x.len()];
            for (a, earlier) in colours.iter().enumerate().filter(|_| !at_x.is_empty()) {
                // Q is every vertex before the first that x misses.
                let in_q = missed[a].partition_point(|&b| b < at_x[0]);
                let Some(most) = earlier[..in_q].iter().max() else { continue };
                for (colour, _) in own.iter_mut().zip(at_x).filter(|&(_, &y)| self.meet[a][y]) {
                    *colour = (most + 1).max(*colour);
                }
            }
            colours.push(own);
        }
        colours.iter().flatten().copied().max().unwrap_or(0)
    }
}

/// The count of Algorithm 1 at p, for a graph that is not an interval graph.
pub fn algorithm_1(model: &ArcModel, p: f64) -> usize {
    Numbering::new(model, p, |_| true).colours() + 1
}

/// The count of Algorithm 2 at p, or `None` if the arcs through p cover the circle.
///
/// The paper leaves q open. This takes the point just before the first start beyond those arcs.
pub fn algorithm_2(model: &ArcModel, p: f64) -> Option<usize> {
    let Numbering { through, others, .. } = Numbering::new(model, p, |_| true);
    let farthest = p + through.iter().map(|&v| reach(model, v, p)).fold(0.0, f64::max);
    let beyond = farthest + if model.ends() == Ends::Closed { 0.25 } else { 0.0 };
    let distances = through
        .iter()
        .chain(&others)
        .map(|&v| (model.arcs()[v].0 - beyond).rem_euclid(model.circumference()));
    let start = beyond + distances.fold(model.circumference(), f64::min);
    let holds_q = |v: usize| holds(model, v, start - 0.25) && holds(model, v, start);
    let is_clear = through.iter().all(|&v| !holds_q(v));
    is_clear.then(|| Numbering::new(model, p, |v| holds(model, v, p) || holds_q(v)).colours() + 2)
}
