//! Why the points of a structure cannot be put in a line: a chain of forced choices that turns a pair round.
//!
//! Take a graph, and a relation *apart*. If a walk stays apart from a point, then all of it lies on one side of that
//! point. So the points apart from a *centre* fall into *knots*, the components of what is apart from it. Two points
//! that are apart tie two knots, which must choose opposite sides. This is Gallai's knotting graph, and a line
//! exists exactly when it has no odd cycle. Gallai showed that for the incomparable pairs of an order, and McConnell
//! for the consecutive ones of a matrix.

use crate::data::adjacency::Adjacency;
use crate::support::error::Result;
use crate::support::memory::{Grow, collect, filled};
use crate::support::progress::Monitor;
use std::ops::Range;

pub struct Knots<'a, F> {
    graph: &'a Adjacency,
    points: Range<u32>,
    /// Takes a point, and any vertex. Among points it is symmetric.
    is_apart: F,
    /// For each centre that has been visited, two rows of bits: its knots that have chosen each side.
    sides: Vec<Vec<u64>>,
    /// Those of the component in hand, in the order in which they were found.
    found: Vec<Knot>,
    /// The last flood: its vertices, and for each vertex the one from which it was reached.
    flooded: Vec<u32>,
    sources: Vec<u32>,
    steps_left: u64,
    monitor: &'a Monitor<'a>,
}

#[derive(Clone, Copy)]
struct Knot {
    centre: u32,
    /// One of its points. Unless it is the first of its component, that is the centre of its parent.
    entry: u32,
    parent: usize,
    side: usize,
}

const UNREACHED: u32 = u32::MAX;

impl<'a, F: Fn(u32, u32) -> bool> Knots<'a, F> {
    pub fn new(
        graph: &'a Adjacency,
        points: Range<u32>,
        is_apart: F,
        monitor: &'a Monitor<'a>,
    ) -> Result<Self> {
        let count = graph.vertex_count();
        Ok(Knots {
            graph,
            points,
            is_apart,
            sides: filled(count, Vec::new())?,
            found: Vec::new(),
            flooded: Vec::new(),
            sources: filled(count, UNREACHED)?,
            steps_left: 0,
            monitor,
        })
    }

    /// Pairs that are apart, from two points to the same two the other way round. From each to the next, one of the two
    /// moves along an edge. `None` if there is a line, or the steps run out.
    pub fn reversal(mut self, steps: u64) -> Result<Option<Vec<[u32; 2]>>> {
        self.steps_left = steps;
        for centre in self.points.clone() {
            for entry in self.points.start..centre {
                if self.steps_left == 0 {
                    return Ok(None);
                }
                self.spend(1)?;
                if !(self.is_apart)(centre, entry) || self.side(centre, entry).is_some() {
                    continue;
                }
                if let Some((one, other)) = self.clash_from(Knot { centre, entry, parent: 0, side: 0 })? {
                    return self.walk_between(one, other).map(Some);
                }
            }
        }
        Ok(None)
    }

    fn spend(&mut self, steps: usize) -> Result<()> {
        self.steps_left = self.steps_left.saturating_sub(steps as u64);
        self.monitor.work(steps)
    }

    fn side(&self, centre: u32, point: u32) -> Option<usize> {
        let words = self.sides[centre as usize].get(2 * (point as usize / 64)..)?;
        words.iter().take(2).position(|word| word >> (point % 64) & 1 != 0)
    }

    /// Visits a knot breadth first from one of its vertices.
    fn flood(&mut self, centre: u32, start: u32) -> Result<()> {
        self.flooded.drain(..).for_each(|vertex| self.sources[vertex as usize] = UNREACHED);
        self.flooded.try_push(start)?;
        self.sources[start as usize] = start;
        let mut head = 0;
        while let Some(&vertex) = self.flooded.get(head) {
            for &other in self.graph.neighbours(vertex) {
                if self.sources[other as usize] == UNREACHED && (self.is_apart)(centre, other) {
                    self.sources[other as usize] = vertex;
                    self.flooded.try_push(other)?;
                }
            }
            self.spend(4 + 2 * self.graph.degree(vertex))?;
            head += 1;
        }
        Ok(())
    }

    fn flooded_points(&self) -> Result<Vec<u32>> {
        collect(self.flooded.iter().copied().filter(|vertex| self.points.contains(vertex)))
    }

    /// Gives the knots of one component their sides. Returns two that are tied, but have one side.
    fn clash_from(&mut self, root: Knot) -> Result<Option<(usize, usize)>> {
        self.found.clear();
        self.add(root)?;
        let mut parent = 0;
        while parent < self.found.len() && self.steps_left > 0 {
            let known = self.found[parent];
            self.flood(known.centre, known.entry)?;
            for centre in self.flooded_points()? {
                if self.steps_left == 0 || self.side(centre, known.centre).is_some() {
                    continue;
                }
                let knot = Knot { centre, entry: known.centre, parent, side: 1 - known.side };
                if let Some(point) = self.add(knot)? {
                    self.flood(point, centre)?;
                    let is_tied = |other: &Knot| {
                        other.centre == point && self.sources[other.entry as usize] != UNREACHED
                    };
                    return Ok(self
                        .found
                        .iter()
                        .position(is_tied)
                        .map(|other| (self.found.len() - 1, other)));
                }
            }
            parent += 1;
        }
        Ok(None)
    }

    /// Returns a point of it whose own knot has chosen the same side.
    fn add(&mut self, knot: Knot) -> Result<Option<u32>> {
        self.found.try_push(knot)?;
        self.flood(knot.centre, knot.entry)?;
        if self.sides[knot.centre as usize].is_empty() {
            self.sides[knot.centre as usize] = filled(2 * self.sources.len().div_ceil(64), 0)?;
            // So the steps bound the memory too.
            self.spend(self.sources.len())?;
        }
        let points = self.flooded_points()?;
        for &point in &points {
            self.sides[knot.centre as usize][2 * (point as usize / 64) + knot.side] |= 1 << (point % 64);
        }
        Ok(points.into_iter().find(|&point| self.side(point, knot.centre) == Some(knot.side)))
    }

    /// The chain round the odd cycle that two tied knots close with their ancestors.
    fn walk_between(&mut self, one: usize, other: usize) -> Result<Vec<[u32; 2]>> {
        let mut lines = [collect([one])?, collect([other])?];
        loop {
            let tops = lines.each_ref().map(|line| line[line.len() - 1]);
            if tops[0] == tops[1] {
                break;
            }
            let later = usize::from(tops[1] > tops[0]);
            lines[later].try_push(self.found[tops[later]].parent)?;
        }
        let cycle = lines[0].iter().chain(lines[1].iter().rev().skip(1));
        let centres = collect(cycle.map(|&knot| self.found[knot].centre))?;
        // Round each centre in turn, its partner walks from the centre before to the one after.
        let mut pair = [centres[0], centres[centres.len() - 1]];
        let mut chain = collect([pair])?;
        for (at, &centre) in centres.iter().enumerate() {
            let goal = centres[(at + 1) % centres.len()];
            let walker = 1 - at % 2;
            self.flood(centre, goal)?;
            while pair[walker] != goal {
                pair[walker] = self.sources[pair[walker] as usize];
                chain.try_push(pair)?;
            }
        }
        Ok(chain)
    }
}
