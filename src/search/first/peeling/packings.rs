//! Peeling off *packings*, which are sets of vertices with disjoint closed neighbourhoods.
//!
//! A few dimensions settle a whole packing. The degrees then fall, and later packings are larger. With mean degree d
//! and no hubs there are about d² / ln d² of them.

use super::peeler::{Peeler, Role};
use crate::data::adjacency::Adjacency;
use crate::data::peeling::Peeling;
use crate::data::task::{Form, Question, Task};
use crate::search::budget::{Budget, OrHalt};
use crate::support::error::Result;
use crate::support::meetings::Extent;
use crate::support::memory::{Grow, collect, filled};
use std::ops::Range;

/// `None` if they would take more than `most` dimensions. For boxes they never take more than n / 2.
pub fn by_packings(task: &Task, most: usize, budget: &Budget) -> OrHalt<Option<Peeling>> {
    let is_within = |peeling: &Peeling| peeling.dimension() <= most;
    let peeling = match (task.question, task.form) {
        (_, Form::Cliques { .. }) | (Question::Order, _) => return Ok(None),
        // The consumers of one resource need a packing each, and so do the resources of one consumer. So the consumers
        // that eat most go first, for as long as one of them would cost more than all layers so far.
        (Question::Web { .. }, _) => of_web(task, |layers, diet| layers < diet, most, budget)?,
        (Question::Boxes | Question::Cubes, _) => {
            let mut packer = Packer::new(&task.graph, None, budget)?;
            packer.wait_for(task.graph.vertices())?;
            while !packer.waiting.is_empty() && is_within(&packer.peeler.peeling) {
                if task.can().nests { packer.at_both_ends() } else { packer.by_bits() }?;
            }
            packer.peeler.peeling
        }
    };
    Ok(Some(peeling).filter(is_within))
}

/// For a web: all of its consumers or all of its resources, whichever are fewer, at least two to a dimension.
pub fn by_fewer_species(task: &Task, budget: &Budget) -> OrHalt<Peeling> {
    let [consumers, resources] = task.halves();
    of_web(task, |_, _| consumers.len() <= resources.len(), usize::MAX, budget)
}

/// Settles consumers while `goes_on` says so, given the layers so far and the largest diet that is left. If any
/// remain, it then settles the resources. It stops short once it is past `most` dimensions.
fn of_web(
    task: &Task,
    goes_on: impl Fn(usize, usize) -> bool,
    most: usize,
    budget: &Budget,
) -> OrHalt<Peeling> {
    let [consumers, resources] = task.halves();
    let unlisted = (task.form == Form::Listed).then(|| task.graph.across(consumers.len())).transpose()?;
    let links = unlisted.as_ref().unwrap_or(&task.graph);
    let mut packer = Packer::new(links, Some(consumers.len()), budget)?;
    packer.wait_for(consumers)?;
    let is_wanted = |packer: &Packer| !packer.waiting.is_empty() && packer.peeler.peeling.dimension() <= most;
    while is_wanted(&packer) && goes_on(packer.peeler.peeling.dimension(), links.degree(packer.waiting[0])) {
        packer.by_diets()?;
    }
    if is_wanted(&packer) {
        packer.wait_for(resources)?;
    }
    while is_wanted(&packer) {
        packer.at_both_ends()?;
    }
    Ok(packer.peeler.peeling)
}

struct Packer<'a> {
    peeler: Peeler<'a>,
    /// The vertices that are still to be settled, by falling degree.
    waiting: Vec<u32>,
    /// For the left packing and the right one, the vertices that could still join it.
    free: [Candidates; 2],
    budget: &'a Budget<'a>,
}

impl<'a> Packer<'a> {
    fn new(
        graph: &'a Adjacency,
        first_resource: Option<usize>,
        budget: &'a Budget<'a>,
    ) -> Result<Packer<'a>> {
        let free = [Candidates::new(graph.vertex_count())?, Candidates::new(graph.vertex_count())?];
        Ok(Packer { peeler: Peeler::new(graph, first_resource)?, waiting: Vec::new(), free, budget })
    }

    fn wait_for(&mut self, vertices: Range<u32>) -> Result<()> {
        self.waiting = collect(vertices)?;
        self.waiting.sort_unstable_by_key(|&vertex| (!self.peeler.graph.degree(vertex), vertex));
        Ok(())
    }

    /// A maximal packing and, if wanted, a second that no edge joins to it.
    fn pack(&mut self, wants_right: bool) -> OrHalt<[Vec<u32>; 2]> {
        let graph = self.peeler.graph;
        let mut packings = [Vec::new(), Vec::new()];
        let mut read = 0;
        self.free[0].admit(&self.waiting);
        self.free[1].admit(if wants_right { &self.waiting } else { &[] });
        for &vertex in &self.waiting {
            let end = match self.free.each_ref().map(|free| free.is_member[vertex as usize]) {
                [false, false] => continue,
                [true, true] => usize::from(packings[1].len() < packings[0].len()),
                [_, is_right] => usize::from(is_right),
            };
            packings[end].try_push(vertex)?;
            for free in &mut self.free {
                free.strike(&[vertex]);
                read += free.strike(graph.neighbours(vertex));
            }
            for &near in graph.neighbours(vertex).iter().filter(|&&near| self.peeler.remains(near)) {
                read += self.free[end].strike(graph.neighbours(near));
            }
        }
        self.budget.spend(10 * self.waiting.len() + 2 * read).map(|()| packings)
    }

    fn settle(
        &mut self,
        groups: &[&[u32]],
        dimension: usize,
        side: impl Fn(Role, usize) -> Extent,
    ) -> OrHalt<()> {
        self.peeler.settle(groups, dimension, side, self.budget)?;
        self.waiting.retain(|&vertex| self.peeler.remains(vertex));
        Ok(())
    }

    /// For boxes, or a web's resources. The members are points at the two ends, and every other interval holds the
    /// middle. It passes only members that lie further in than its own neighbour, and a second dimension has those turned round.
    fn at_both_ends(&mut self) -> OrHalt<()> {
        let mut packings = self.pack(true)?;
        // Two dimensions for three vertices would be more than half of one for each.
        if packings[0].len() + packings[1].len() == 3 {
            packings.iter_mut().for_each(|packing| packing.truncate(1));
        }
        let [left, right] = packings.each_ref().map(|packing| packing.len() as u32);
        let is_web = self.peeler.peeling.split < self.peeler.graph.vertex_count();
        // In a graph, a vertex with no right packing meets all that remain.
        let dimension = if right == 0 && !is_web { 0 } else { left.max(right).min(2) };
        let side = |role: Role, at: usize| {
            let place = |number: u32, count: u32| if at == 1 { count - 1 - number } else { number };
            let low = role.near[0].map_or(left, |number| place(number, left));
            let high = role.near[1].map_or(left, |number| left + 1 + place(number, right));
            match role.group {
                Some(0) => (low, low),
                Some(_) => (high, high),
                None if role.is_settled && !role.is_resource => (0, left + right),
                None => (low, high),
            }
        };
        self.settle(&[&packings[0], &packings[1]], dimension as usize, side)
    }

    /// For cubes. Each bit of a member's number sends it to an end, and its neighbours next to it. No number is all
    /// ones, so each member is also parted from the vertices that meet none.
    fn by_bits(&mut self) -> OrHalt<()> {
        let [packing, _] = self.pack(false)?;
        let side = |role: Role, bit: usize| {
            let is_low = role.near[0].is_some_and(|number| number >> bit & 1 == 0);
            let low = match (role.group.is_some(), is_low) {
                (true, true) => 0,
                (false, true) => 1,
                _ if role.is_settled => 2,
                (false, false) => 3,
                (true, false) => 4,
            };
            (low, low + 2)
        };
        self.settle(&[&packing], packing.len().ilog2() as usize + 1, side)
    }

    /// For a web's consumers. The diets are disjoint, so each can be one stretch of a single dimension. A lone member
    /// takes a rival along, and what they share lies between them.
    fn by_diets(&mut self) -> OrHalt<()> {
        let [packing, _] = self.pack(false)?;
        let rival = self.waiting.get(1).copied().filter(|_| packing.len() == 1);
        let end = 2 * packing.len() as u32 + 1;
        let side = |role: Role, _| match (role.is_resource, role.near[0], role.near[1]) {
            (true, Some(_), Some(_)) => (1, 1),
            (true, Some(number), None) => (2 * number, 2 * number),
            (true, None, Some(_)) => (2, 2),
            (true, None, None) => (end, end),
            (false, Some(number), _) => (2 * number, 2 * number + 1),
            (false, None, Some(_)) => (1, 2),
            (false, None, None) => (0, end),
        };
        self.settle(&[&packing, rival.as_slice()], 1, side)
    }
}

struct Candidates {
    is_member: Vec<bool>,
    count: usize,
}

impl Candidates {
    fn new(vertex_count: usize) -> Result<Candidates> {
        Ok(Candidates { is_member: filled(vertex_count, false)?, count: 0 })
    }

    /// None may be left from the last layer.
    fn admit(&mut self, vertices: &[u32]) {
        vertices.iter().for_each(|&vertex| self.is_member[vertex as usize] = true);
        self.count = vertices.len();
    }

    /// Returns the entries that it read. In a dense graph a few lists strike out all, and the rest are not read.
    fn strike(&mut self, vertices: &[u32]) -> usize {
        if self.count == 0 {
            return 1;
        }
        let take = |&vertex: &u32| usize::from(std::mem::take(&mut self.is_member[vertex as usize]));
        self.count -= vertices.iter().map(take).sum::<usize>();
        vertices.len()
    }
}
