//! Seeded partial orders, and their dimension by brute force.

use boxicity::{Poset, Representation};
use fastrand::Rng;

/// For each two elements, whether the first is at most the second.
#[derive(Clone, Debug)]
pub struct AtMost(pub Vec<Vec<bool>>);

/// All arrangements of the numbers below `count`.
pub fn permutations(count: usize) -> Vec<Vec<usize>> {
    (0..count).fold(vec![Vec::new()], |shorter, item| {
        let inserted =
            |list: Vec<usize>| (0..=item).map(move |at| [&list[..at], &[item], &list[at..]].concat());
        shorter.into_iter().flat_map(inserted).collect()
    })
}

impl AtMost {
    pub fn new(count: usize, holds: impl Fn(usize, usize) -> bool) -> AtMost {
        AtMost((0..count).map(|a| (0..count).map(|b| a == b || holds(a, b)).collect()).collect())
    }

    /// Random points, compared in every coordinate.
    pub fn planted(count: usize, dimension: usize, rng: &mut Rng) -> AtMost {
        let points: Vec<Vec<f64>> = (0..count).map(|_| (0..dimension).map(|_| rng.f64()).collect()).collect();
        AtMost::new(count, |a, b| points[a].iter().zip(&points[b]).all(|(x, y)| x <= y))
    }

    /// Coin flips between a lower and an upper half.
    pub fn two_levels(count: usize, chance: f64, rng: &mut Rng) -> AtMost {
        let flips: Vec<bool> = (0..count * count).map(|_| rng.f64() < chance).collect();
        AtMost::new(count, |a, b| a < count / 2 && count / 2 <= b && flips[a * count + b])
    }

    /// Sets, as bits, by inclusion.
    pub fn of_sets(sets: impl Iterator<Item = u32>) -> AtMost {
        let sets: Vec<u32> = sets.collect();
        AtMost::new(sets.len(), |a, b| sets[a] & !sets[b] == 0)
    }

    /// The vertices and the edges of a complete graph.
    pub fn incidence(vertices: u32) -> AtMost {
        AtMost::of_sets((0..1u32 << vertices).filter(|set| matches!(set.count_ones(), 1 | 2)))
    }

    fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.0.len()).flat_map(|a| (0..self.0.len()).map(move |b| (a, b)))
    }

    pub fn induced(&self, elements: &[usize]) -> AtMost {
        AtMost::new(elements.len(), |a, b| self.0[elements[a]][elements[b]])
    }

    pub fn poset(&self) -> Poset {
        let mut poset = Poset::new(self.0.len()).unwrap();
        poset.add_pairs(self.pairs().filter(|&(a, b)| self.0[a][b])).unwrap();
        poset
    }

    pub fn assert_realized_by(&self, realizer: &Representation) {
        let places = |dimension| {
            let mut places = vec![0; self.0.len()];
            realizer
                .linear_order(dimension)
                .unwrap()
                .into_iter()
                .enumerate()
                .for_each(|(at, element)| places[element] = at);
            places
        };
        let orders: Vec<_> = (0..realizer.dimension()).map(places).collect();
        assert!(
            self.pairs().all(|(a, b)| self.0[a][b] == orders.iter().all(|places| places[a] <= places[b])),
            "{self:?}"
        );
    }

    /// The fewest linear extensions that put each two incomparable elements in both orders. At most 8 elements.
    pub fn dimension(&self) -> usize {
        let bits = |holds: &dyn Fn(usize, usize) -> bool| {
            self.pairs().fold(0u64, |bits, (a, b)| bits << 1 | u64::from(holds(a, b)))
        };
        let (kept, open) = (bits(&|a, b| self.0[a][b]), bits(&|a, b| !self.0[b][a]));
        let all = permutations(self.0.len()).into_iter().map(|places| bits(&|a, b| places[a] <= places[b]));
        let extensions: Vec<u64> = all.filter(|order| kept & !order == 0).collect();
        fn fits(open: u64, count: usize, extensions: &[u64]) -> bool {
            let mut serving = extensions.iter().filter(|&order| order & open & open.wrapping_neg() != 0);
            open == 0 || (count > 0 && serving.any(|order| fits(open & !order, count - 1, extensions)))
        }
        (usize::from(!self.0.is_empty())..).find(|&count| fits(open, count, &extensions)).unwrap()
    }
}
