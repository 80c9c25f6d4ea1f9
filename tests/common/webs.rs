//! Seeded food webs, and their dimension by brute force.

use boxicity::{Representation, Web};
use fastrand::Rng;

/// For each consumer, whether it eats each resource.
#[derive(Clone, Debug)]
pub struct Diets {
    pub resources: usize,
    pub eats: Vec<Vec<bool>>,
}

impl Diets {
    pub fn coin_flips(consumers: usize, resources: usize, chance: f64, rng: &mut Rng) -> Diets {
        Diets {
            resources,
            eats: (0..consumers).map(|_| (0..resources).map(|_| rng.f64() < chance).collect()).collect(),
        }
    }

    /// Random points in the unit cube, and random boxes with sides of up to `longest`.
    pub fn planted(each: usize, dimension: usize, longest: f64, rng: &mut Rng) -> Diets {
        let points: Vec<Vec<f64>> = (0..each).map(|_| (0..dimension).map(|_| rng.f64()).collect()).collect();
        let diet = |_| {
            let sides: Vec<_> = (0..dimension).map(|_| (rng.f64(), rng.f64() * longest / 2.0)).collect();
            points
                .iter()
                .map(|point| point.iter().zip(&sides).all(|(at, side)| (at - side.0).abs() <= side.1))
                .collect()
        };
        Diets { resources: each, eats: (0..each).map(diet).collect() }
    }

    fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.eats.len())
            .flat_map(|consumer| (0..self.resources).map(move |resource| (consumer, resource)))
    }

    pub fn web(&self) -> Web {
        let mut web = Web::new(self.eats.len(), self.resources).unwrap();
        web.add_links(self.pairs().filter(|&(consumer, resource)| self.eats[consumer][resource])).unwrap();
        web
    }

    pub fn assert_represented_by(&self, niche: &Representation) {
        let sides: Vec<Vec<_>> =
            (0..niche.vertex_count()).map(|v| niche.vertex_box(v).unwrap().collect()).collect();
        let (boxes, points) = sides.split_at(self.eats.len());
        assert!(points.len() == self.resources && points.iter().flatten().all(|side| side.low == side.high));
        for (consumer, resource) in self.pairs() {
            let holds = boxes[consumer]
                .iter()
                .zip(&points[resource])
                .all(|(side, at)| (side.low..=side.high).contains(&at.low));
            assert_eq!(holds, self.eats[consumer][resource], "{self:?}");
        }
    }

    /// The fewest orders of the resources in which each pair with no link lies outside the span of the diet.
    pub fn dimension(&self) -> usize {
        let outside = |mut number: usize| {
            let mut left: Vec<usize> = (0..self.resources).collect();
            let mut next = |choices: usize| {
                let place = left.remove(number % choices);
                number /= choices;
                place
            };
            let places: Vec<usize> = (1..=self.resources).rev().map(&mut next).collect();
            let is_outside = |(consumer, resource): (usize, usize)| {
                let diet =
                    || (0..self.resources).filter(|&food| self.eats[consumer][food]).map(|food| places[food]);
                diet().all(|at| at < places[resource]) || diet().all(|at| at > places[resource])
            };
            self.pairs().fold(0u64, |bits, pair| bits << 1 | u64::from(is_outside(pair)))
        };
        let mut covers: Vec<u64> = (0..(1..=self.resources).product()).map(outside).collect();
        covers.sort_unstable();
        covers.dedup();
        fn fits(open: u64, orders: usize, covers: &[u64]) -> bool {
            let serves = |&&cover: &&u64| cover & open & open.wrapping_neg() != 0;
            open == 0
                || (orders > 0
                    && covers.iter().filter(serves).any(|cover| fits(open & !cover, orders - 1, covers)))
        }
        let open = self
            .pairs()
            .fold(0, |bits, (consumer, resource)| bits << 1 | u64::from(!self.eats[consumer][resource]));
        (0..).find(|&orders| fits(open, orders, &covers)).unwrap()
    }
}
