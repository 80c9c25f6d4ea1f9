//! Colouring few critical pairs directly, however many vertices there are.
//!
//! Each dimension keeps a bit for each two arrows: whether a chain of its own leads from the one to the other. The
//! pair with the fewest places goes first, to where it takes the fewest places from others, as in DSATUR. A run
//! that fails makes its last pair more urgent in the next.

use crate::data::task::{Demands, Task};
use crate::search::axis::{Axis, Closure};
use crate::search::budget::{Budget, OrHalt};
use crate::search::local::Tools;
use crate::search::reduce::critical::Critical;
use crate::search::tuning::colouring::FAILURES_PER_PLACE;
use crate::support::bit_matrix::{BitMatrix, all_members};
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled, reset};

pub struct Arrows {
    critical: Critical,
    /// Those of one pair stand together, `ways` of them.
    arrows: Vec<[u32; 2]>,
    ways: usize,
    /// The arrows that can follow each in a cycle, and those that can come before.
    links: [BitMatrix; 2],
    failures: Vec<u32>,
    /// The run in hand. For each pair, its places in the dimensions so far, or `None` once it is placed.
    places: Vec<Option<u32>>,
    dimensions: Vec<Dimension>,
}

struct Dimension {
    /// As the links, through chains of the placed arrows. Only the rows of allowed arrows are kept up.
    chains: [BitMatrix; 2],
    /// The arrows of unplaced pairs that would close no cycle.
    allowed: Vec<u64>,
    placed: Vec<u32>,
}

impl Dimension {
    fn allows(&self, arrow: usize) -> bool {
        self.allowed[arrow / 64] >> (arrow % 64) & 1 != 0
    }

    /// The allowed arrows that would lie on a cycle with this one.
    fn rivals(&self, arrow: u32) -> impl Iterator<Item = u64> {
        let both = self.chains[0].row(arrow).iter().zip(self.chains[1].row(arrow));
        both.zip(&self.allowed).map(|((after, before), allowed)| after & before & allowed)
    }
}

impl Arrows {
    pub fn count(critical: &Critical) -> usize {
        critical.pair_count() * if critical.early > 0 { 1 } else { 2 }
    }

    pub fn new(critical: Critical, budget: &Budget) -> OrHalt<Arrows> {
        let ways = if critical.early > 0 { 1 } else { 2 };
        let arrows = collect(critical.listed().flat_map(|[a, b]| [[a, b], [b, a]].into_iter().take(ways)))?;
        let mut links = [BitMatrix::new(arrows.len())?, BitMatrix::new(arrows.len())?];
        for (one, &[a, b]) in (0..).zip(&arrows) {
            for (other, &[c, d]) in
                (0..).zip(&arrows).filter(|&(other, _)| other as usize / ways != one as usize / ways)
            {
                links[0].row_mut(one)[other as usize / 64] |=
                    u64::from(critical.closed.get(b, c)) << (other % 64);
                links[1].row_mut(one)[other as usize / 64] |=
                    u64::from(critical.closed.get(a, d)) << (other % 64u32);
            }
            budget.spend(6 * arrows.len())?;
        }
        let failures = filled(arrows.len() / ways, 0)?;
        Ok(Arrows { critical, arrows, ways, links, failures, places: Vec::new(), dimensions: Vec::new() })
    }

    /// Places some pairs, in at most `most` dimensions. Gives the axes once all are placed.
    pub fn advance(
        &mut self,
        task: &Task,
        most: usize,
        steps: u64,
        tools: &mut Tools,
    ) -> OrHalt<Option<Vec<Axis>>> {
        let end = tools.budget.spent() + steps;
        let words = self.links[0].row_words();
        if self.places.is_empty() || self.dimensions.len() > most {
            self.dimensions.clear();
            reset(&mut self.places, self.failures.len(), Some(0))?;
        }
        while tools.budget.spent() <= end {
            let noise = tools.rng.word() | 1;
            let urgency = |pair: usize| {
                let places = u64::from(self.places[pair]?);
                let rank = (places << 16) / u64::from(FAILURES_PER_PLACE + self.failures[pair]);
                Some(((rank, !self.failures[pair], noise.wrapping_mul(pair as u64 + 1) >> 40), pair))
            };
            let Some((_, pair)) = (0..self.places.len()).filter_map(urgency).min() else {
                return self.axes(task, tools.budget).map(Some);
            };
            if self.places[pair] == Some(0) && self.dimensions.len() == most {
                self.failures[pair] += 1;
                self.places.clear();
                break;
            } else if self.places[pair] == Some(0) {
                self.open_dimension()?;
                tools.budget.spend(4 * self.arrows.len() * words)?;
            }
            let steps = self.place(pair)?;
            tools.budget.spend(steps + 10 * self.places.len())?;
        }
        Ok(None)
    }

    fn open_dimension(&mut self) -> Result<()> {
        let mut chains = [BitMatrix::new(self.arrows.len())?, BitMatrix::new(self.arrows.len())?];
        chains.iter_mut().zip(&self.links).for_each(|(chains, links)| chains.copy_from(links));
        let mut allowed = filled(self.links[0].row_words(), 0)?;
        for arrow in 0..self.arrows.len() {
            if let Some(places) = &mut self.places[arrow / self.ways] {
                allowed[arrow / 64] |= 1 << (arrow % 64);
                *places += 1;
            }
        }
        self.dimensions.try_push(Dimension { chains, allowed, placed: Vec::new() })
    }

    /// The pair must have a place. Returns the steps taken.
    fn place(&mut self, pair: usize) -> Result<usize> {
        let own = pair * self.ways..(pair + 1) * self.ways;
        let words = self.links[0].row_words();
        let mut best = None;
        let mut steps = 0;
        for (at, dimension) in self.dimensions.iter().enumerate() {
            for arrow in own.clone().filter(|&arrow| dimension.allows(arrow)) {
                // A place is worth more to a pair that has few.
                let worth = |rival: u32| {
                    (1 << 16) / u64::from(self.places[rival as usize / self.ways].unwrap_or(1)).pow(2)
                };
                let cost: u64 =
                    all_members(dimension.rivals(arrow as u32)).inspect(|_| steps += 8).map(worth).sum();
                best = best.filter(|&(least, _, _)| least <= cost).or(Some((cost, at, arrow as u32)));
                steps += 2 * words;
            }
        }
        let (_, at, arrow) = best.expect("the pair has a place");
        self.places[pair] = None;
        for dimension in &mut self.dimensions {
            own.clone().for_each(|arrow| dimension.allowed[arrow / 64] &= !(1 << (arrow % 64)));
        }
        let dimension = &mut self.dimensions[at];
        for rival in collect(all_members(dimension.rivals(arrow)))?.into_iter().map(|rival| rival as usize) {
            dimension.allowed[rival / 64] &= !(1 << (rival % 64));
            self.places[rival / self.ways].iter_mut().for_each(|places| *places -= 1);
        }
        for way in 0..2 {
            let reaching =
                dimension.chains[1 - way].row(arrow).iter().zip(&dimension.allowed).map(|(a, b)| a & b);
            for other in collect(all_members(reaching))? {
                dimension.chains[way].add_row(other, arrow);
                steps += 8 + words / 2;
            }
        }
        dimension.placed.try_push(arrow).map(|()| steps)
    }

    fn axes(&mut self, task: &Task, budget: &Budget) -> OrHalt<Vec<Axis>> {
        let mut closure = Closure::new(&self.critical)?;
        let mut axes = Vec::new();
        for dimension in &self.dimensions {
            closure.reset(&self.critical);
            dimension
                .placed
                .iter()
                .try_for_each(|&arrow| budget.spend(closure.place(self.arrows[arrow as usize])))?;
            axes.try_push(closure.axis(task)?)?;
            budget.spend(task.vertex_count() * (60 + task.vertex_count() / 16))?;
        }
        self.places.clear();
        Ok(axes)
    }
}
