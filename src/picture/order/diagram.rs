//! What a diagram shows: its nodes, and which is below which.

use super::super::Picture;
use crate::data::poset::Dominance;
use crate::data::task::Demands;
use std::collections::BTreeSet;

/// A larger order is cut down, and a larger lattice is not drawn. An extent must fit into a `u128`.
const MOST_NODES: usize = 128;
/// What is shown of an order that is cut down.
const NODES_IN_PART: usize = 48;
/// Each of its elements brings at most so many of its covers, upward and downward.
const COVERS_IN_PART: usize = 2;

/// The elements that are named over it and under it.
pub struct Node {
    pub over: Vec<usize>,
    pub under: Vec<usize>,
}

pub struct Diagram {
    pub nodes: Vec<Node>,
    pub is_lattice: bool,
    /// Strictly.
    is_below: Vec<Vec<bool>>,
}

fn is_below(picture: &Picture, a: usize, b: usize) -> bool {
    a != b && Dominance(picture.boxes).must_meet(a as u32, b as u32) && !picture.is_false([a, b])
}

impl Diagram {
    fn new(nodes: Vec<Node>, is_lattice: bool, is_below: impl Fn(usize, usize) -> bool) -> Diagram {
        let all = 0..nodes.len();
        let is_below = all.clone().map(|a| all.clone().map(|b| is_below(a, b)).collect()).collect();
        Diagram { nodes, is_lattice, is_below }
    }

    pub fn of_elements(picture: &Picture) -> Diagram {
        let count = picture.boxes.vertex_count();
        let shown = if count <= MOST_NODES { (0..count).collect() } else { round_the_evidence(picture) };
        let nodes = shown.iter().map(|&element| Node { over: Vec::new(), under: vec![element] }).collect();
        Diagram::new(nodes, false, |a, b| is_below(picture, shown[a], shown[b]))
    }

    /// The concept lattice, if the picture is of a context and that is small enough.
    pub fn of_context(picture: &Picture) -> Option<Diagram> {
        let count = picture.boxes.vertex_count();
        let objects = picture.objects.filter(|_| count <= MOST_NODES)?;
        let set_of = |holds: &dyn Fn(usize) -> bool| {
            (0..objects).filter(|&object| holds(object)).fold(0u128, |set, object| set | 1 << object)
        };
        let columns: Vec<u128> = (objects..count)
            .map(|attribute| set_of(&|object| is_below(picture, object, attribute)))
            .collect();
        let mut extents = BTreeSet::from([set_of(&|_| true)]);
        for column in &columns {
            let meets: Vec<u128> = extents.iter().map(|extent| extent & column).collect();
            extents.extend(meets);
            if extents.len() > MOST_NODES {
                return None;
            }
        }
        // They rise as numbers, so the first that holds an object lies within all the others that do.
        let extents = Vec::from_iter(extents);
        let first_with = |object: usize| extents.iter().find(|&extent| extent >> object & 1 == 1);
        let node = |extent: &u128| Node {
            over: (objects..count).filter(|attribute| columns[attribute - objects] == *extent).collect(),
            under: (0..objects).filter(|&object| first_with(object) == Some(extent)).collect(),
        };
        Some(Diagram::new(extents.iter().map(node).collect(), true, |a, b| {
            a != b && extents[a] & !extents[b] == 0
        }))
    }

    pub fn covers(&self) -> Vec<[usize; 2]> {
        let all = || 0..self.nodes.len();
        let is_cover = |&[a, b]: &[usize; 2]| {
            self.is_below[a][b]
                && !all().any(|between| self.is_below[a][between] && self.is_below[between][b])
        };
        all().flat_map(|a| all().map(move |b| [a, b])).filter(is_cover).collect()
    }
}

/// The evidence, and then covers of what is shown, breadth first.
fn round_the_evidence(picture: &Picture) -> Vec<usize> {
    let mut shown = Vec::new();
    let show = |shown: &mut Vec<usize>, element: usize| {
        if shown.len() < NODES_IN_PART && !shown.contains(&element) {
            shown.push(element);
        }
    };
    let evidence = picture.boxes.evidence().vertices();
    (if evidence.is_empty() { &[0] } else { evidence }).iter().for_each(|&element| show(&mut shown, element));
    let mut head = 0;
    while head < shown.len() && shown.len() < NODES_IN_PART {
        for is_upward in [true, false] {
            some_covers(picture, shown[head], is_upward)
                .into_iter()
                .for_each(|cover| show(&mut shown, cover));
        }
        head += 1;
    }
    shown
}

/// The nearest element in the first linear order that lies beyond this one, and beyond no cover so far, is a cover.
fn some_covers(picture: &Picture, element: usize, is_upward: bool) -> Vec<usize> {
    let leads = |from, to| if is_upward { is_below(picture, from, to) } else { is_below(picture, to, from) };
    let distance =
        |other: &usize| picture.boxes.extent(*other, 0).0.abs_diff(picture.boxes.extent(element, 0).0);
    let mut covers: Vec<usize> = Vec::new();
    for _ in 0..COVERS_IN_PART {
        let is_new = |&other: &usize| {
            leads(element, other) && covers.iter().all(|&cover| cover != other && !leads(cover, other))
        };
        let nearest = (0..picture.boxes.vertex_count()).filter(is_new).min_by_key(distance);
        covers.extend(nearest);
    }
    covers
}
