//! Directions of edges, kept beside the lists for sparse graphs and as rows of bits for dense ones.

use crate::data::adjacency::Adjacency;
use crate::support::bit_matrix::{BitMatrix, members};
use crate::support::error::Result;
use crate::support::memory::filled;
use crate::support::progress::Monitor;

pub trait Orientation: Sized {
    /// No edge directed yet.
    fn new(graph: &Adjacency, monitor: &Monitor) -> Result<Self>;
    /// Directs the edge at `entry` if it has no direction, and says whether it did.
    fn direct_if_free(&mut self, graph: &Adjacency, entry: usize, tail: u32, head: u32) -> bool;
    /// Continues `tail → head` along each induced path at either end. Newly directed edges go to
    /// `fresh`, which has room. False if an edge would point both ways.
    fn force_from(&mut self, graph: &Adjacency, tail: u32, head: u32, fresh: &mut Vec<(u32, u32)>) -> bool;
    fn cost(&self, graph: &Adjacency, tail: u32, head: u32) -> usize;
    fn points(&self, graph: &Adjacency, tail: u32, head: u32) -> bool;
    fn heads(&self, graph: &Adjacency, tail: u32) -> impl Iterator<Item = u32>;
}

/// For each list entry, whether the edge leaves that list's vertex.
pub struct InLists(Vec<Option<bool>>);

impl InLists {
    fn direct(&mut self, graph: &Adjacency, entry: usize, vertex: u32, other: u32, leaves: bool) {
        self.0[entry] = Some(leaves);
        self.0[graph.find(other, vertex).expect("the lists are symmetric")] = Some(!leaves);
    }

    /// Directs the edges from `vertex` to the non-neighbours of `partner`.
    fn force_at(
        &mut self,
        graph: &Adjacency,
        vertex: u32,
        partner: u32,
        leaves: bool,
        fresh: &mut Vec<(u32, u32)>,
    ) -> bool {
        let mut shared = graph.neighbours(partner).iter().peekable();
        for (entry, &other) in graph.entries(vertex).zip(graph.neighbours(vertex)) {
            while shared.next_if(|&&next| next < other).is_some() {}
            if other == partner || shared.peek() == Some(&&other) {
                continue;
            }
            match self.0[entry] {
                Some(direction) if direction != leaves => return false,
                Some(_) => {}
                None => {
                    self.direct(graph, entry, vertex, other, leaves);
                    fresh.push(if leaves { (vertex, other) } else { (other, vertex) });
                }
            }
        }
        true
    }
}

impl Orientation for InLists {
    fn new(graph: &Adjacency, _: &Monitor) -> Result<Self> {
        filled(graph.entry_count(), None).map(InLists)
    }

    fn direct_if_free(&mut self, graph: &Adjacency, entry: usize, tail: u32, head: u32) -> bool {
        let is_free = self.0[entry].is_none();
        if is_free {
            self.direct(graph, entry, tail, head, true);
        }
        is_free
    }

    fn force_from(&mut self, graph: &Adjacency, tail: u32, head: u32, fresh: &mut Vec<(u32, u32)>) -> bool {
        self.force_at(graph, head, tail, true, fresh) && self.force_at(graph, tail, head, false, fresh)
    }

    fn cost(&self, graph: &Adjacency, tail: u32, head: u32) -> usize {
        graph.degree(tail) + graph.degree(head)
    }

    fn points(&self, graph: &Adjacency, tail: u32, head: u32) -> bool {
        graph.find(tail, head).is_some_and(|entry| self.0[entry] == Some(true))
    }

    fn heads(&self, graph: &Adjacency, tail: u32) -> impl Iterator<Item = u32> {
        let row = graph.neighbours(tail).iter().zip(&self.0[graph.entries(tail)]);
        row.filter(|(_, leaves)| **leaves == Some(true)).map(|(&head, _)| head)
    }
}

pub struct InBits {
    closed: BitMatrix,
    leaving: BitMatrix,
    entering: BitMatrix,
}

impl InBits {
    fn direct(&mut self, tail: u32, head: u32) {
        self.leaving.set(tail, head);
        self.entering.set(head, tail);
    }

    /// Directs the edges from `vertex` to the non-neighbours of `partner`.
    fn force_at(&mut self, vertex: u32, partner: u32, leaves: bool, fresh: &mut Vec<(u32, u32)>) -> bool {
        let (agreeing, opposed) =
            if leaves { (&self.leaving, &self.entering) } else { (&self.entering, &self.leaving) };
        let rows = self.closed.row(vertex).iter().zip(self.closed.row(partner)).zip(agreeing.row(vertex));
        let forced = rows.map(|((own, shared), done)| own & !shared & !done);
        if forced.clone().fold(0, |any, word| any | word) == 0 {
            return true;
        }
        let first_new = fresh.len();
        for (index, (word, opposed)) in forced.zip(opposed.row(vertex)).enumerate() {
            if word & opposed != 0 {
                return false;
            }
            let others = members(index, word).map(|other| other as u32);
            fresh.extend(others.map(|other| if leaves { (vertex, other) } else { (other, vertex) }));
        }
        fresh[first_new..].iter().for_each(|&(tail, head)| self.direct(tail, head));
        true
    }
}

impl Orientation for InBits {
    fn new(graph: &Adjacency, monitor: &Monitor) -> Result<Self> {
        let empty = || BitMatrix::new(graph.vertex_count());
        Ok(InBits { closed: graph.closed_rows(monitor)?, leaving: empty()?, entering: empty()? })
    }

    fn direct_if_free(&mut self, _: &Adjacency, _: usize, tail: u32, head: u32) -> bool {
        let is_free = !self.leaving.get(tail, head) && !self.entering.get(tail, head);
        if is_free {
            self.direct(tail, head);
        }
        is_free
    }

    fn force_from(&mut self, _: &Adjacency, tail: u32, head: u32, fresh: &mut Vec<(u32, u32)>) -> bool {
        self.force_at(head, tail, true, fresh) && self.force_at(tail, head, false, fresh)
    }

    fn cost(&self, _: &Adjacency, tail: u32, _: u32) -> usize {
        1 + self.closed.row(tail).len() / 4
    }

    fn points(&self, _: &Adjacency, tail: u32, head: u32) -> bool {
        self.leaving.get(tail, head)
    }

    fn heads(&self, _: &Adjacency, tail: u32) -> impl Iterator<Item = u32> {
        self.leaving
            .row(tail)
            .iter()
            .enumerate()
            .flat_map(|(index, &word)| members(index, word))
            .map(|head| head as u32)
    }
}
