//! Named and seeded graphs, most of them not circular-arc.

use super::brute::Matrix;
use fastrand::Rng;
use std::collections::HashMap;

pub type Edges = Vec<(usize, usize)>;

/// One line of graph6 or sparse6, for up to 258,047 vertices.
pub fn decode(line: &str) -> (usize, Edges) {
    let code: Vec<usize> = line.trim_start_matches(':').bytes().map(|byte| usize::from(byte - 63)).collect();
    let (count, code) = if code[0] < 63 {
        (code[0], &code[1..])
    } else {
        (code[1] << 12 | code[2] << 6 | code[3], &code[4..])
    };
    let bit = |at: usize| code[at / 6] >> (5 - at % 6) & 1;
    if !line.starts_with(':') {
        let pairs = (0..count).flat_map(|u| (0..u).map(move |v| (u, v)));
        return (count, pairs.enumerate().filter(|&(at, _)| bit(at) == 1).map(|(_, pair)| pair).collect());
    }
    let (width, mut vertex, mut edges) = ((count - 1).ilog2() as usize + 1, 0, Vec::new());
    for at in (0..6 * code.len() / (width + 1)).map(|step| step * (width + 1)) {
        let other = (1..=width).fold(0, |value, offset| value << 1 | bit(at + offset));
        vertex += bit(at);
        if other < vertex && vertex < count {
            edges.push((vertex, other));
        }
        vertex = vertex.max(other);
    }
    (count, edges)
}

pub fn kneser(points: u32, size: u32) -> Matrix {
    let sets: Vec<u32> = (0..1 << points).filter(|set: &u32| set.count_ones() == size).collect();
    Matrix::new(sets.len(), |u, v| sets[u] & sets[v] == 0)
}

pub fn cube(dimension: u32) -> Matrix {
    Matrix::new(1 << dimension, |u, v| (u ^ v).count_ones() == 1)
}

pub fn generalised_petersen(size: usize, step: usize) -> Matrix {
    let edges = |v| [(v, (v + 1) % size), (v, size + v), (size + v, size + (v + step) % size)];
    Matrix::from_edges(2 * size, &(0..size).flat_map(edges).collect::<Edges>())
}

pub fn crown(half: usize) -> Matrix {
    Matrix::new(2 * half, |u, v| u % 2 != v % 2 && u / 2 != v / 2)
}

pub fn grid(rows: usize, columns: usize) -> Matrix {
    Matrix::new(rows * columns, |u, v| {
        (u / columns).abs_diff(v / columns) + (u % columns).abs_diff(v % columns) == 1
    })
}

/// Each vertex of a cycle joined to the next `reach`.
pub fn cycle_power(count: usize, reach: usize) -> Matrix {
    Matrix::new(count, |u, v| u.abs_diff(v).min(count - u.abs_diff(v)) <= reach)
}

pub fn complement(graph: &Matrix) -> Matrix {
    Matrix::new(graph.len(), |u, v| !graph.0[u][v])
}

/// The two side by side, with all edges between them or none.
pub fn combined(first: &Matrix, second: &Matrix, is_join: bool) -> Matrix {
    let split = first.len();
    Matrix::new(split + second.len(), |u, v| match (u < split, v < split) {
        (true, true) => first.0[u][v],
        (false, false) => second.0[u - split][v - split],
        _ => is_join,
    })
}

pub fn coin_flips(count: usize, chance: f64, rng: &mut Rng) -> Matrix {
    let pairs = (0..count).flat_map(|u| (0..u).map(move |v| (u, v)));
    Matrix::from_edges(count, &pairs.filter(|_| rng.f64() < chance).collect::<Edges>())
}

pub fn tree(count: usize, rng: &mut Rng) -> Matrix {
    Matrix::from_edges(count, &(1..count).map(|v| (v, rng.usize(..v))).collect::<Edges>())
}

/// Boxes with random centres in the unit cube, and random sides of up to `longest`.
pub fn random_boxes(count: usize, dimension: usize, longest: f64, rng: &mut Rng) -> Matrix {
    let mut side = |_| (rng.f64(), rng.f64() * longest / 2.0);
    let boxes: Vec<Vec<(f64, f64)>> = (0..count).map(|_| (0..dimension).map(&mut side).collect()).collect();
    Matrix::new(count, |u, v| boxes[u].iter().zip(&boxes[v]).all(|(a, b)| (a.0 - b.0).abs() <= a.1 + b.1))
}

/// Each new vertex picks `links` earlier ones, in proportion to their degrees.
pub fn preferential(count: usize, links: usize, rng: &mut Rng) -> Edges {
    let mut edges: Edges = (0..links).map(|v| (links, v)).collect();
    for vertex in links + 1..count {
        let (earlier, mut chosen) = (edges.len(), Vec::new());
        while chosen.len() < links {
            let (a, b) = edges[rng.usize(..earlier)];
            let other = if rng.bool() { a } else { b };
            if !chosen.contains(&other) {
                chosen.push(other);
            }
        }
        edges.extend(chosen.into_iter().map(|other| (vertex, other)));
    }
    edges
}

/// The Delaunay triangulation of random points in a square, less a few edges at its rim.
pub fn triangulation(count: usize, rng: &mut Rng) -> Edges {
    let side = ((count as f64 / 2.0).sqrt() as i64).max(1);
    let points: Vec<(f64, f64)> =
        (0..count).map(|_| (rng.f64() * side as f64, rng.f64() * side as f64)).collect();
    let mut cells: HashMap<(i64, i64), Vec<usize>> = HashMap::new();
    (0..count).for_each(|v| cells.entry((points[v].0 as i64, points[v].1 as i64)).or_default().push(v));
    let mut edges = Vec::new();
    for (u, &(x, y)) in points.iter().enumerate() {
        let around = (-4..=4).flat_map(|i| (-4..=4).map(move |j| (x as i64 + i, y as i64 + j)));
        let near: Vec<usize> = around.filter_map(|cell| cells.get(&cell)).flatten().copied().collect();
        let offset = |v: usize| (points[v].0 - x, points[v].1 - y);
        for &v in near.iter().filter(|&&v| v < u && offset(v).0.hypot(offset(v).1) < 2.5) {
            // The centres of the empty circles through u and v form a stretch of their bisector.
            let ((a, b), (mut low, mut high)) =
                (offset(v), (-1.5 / offset(v).0.hypot(offset(v).1), f64::MAX));
            high = high.min(-low);
            for (p, q) in near.iter().filter(|&&w| w != u && w != v).map(|&w| offset(w)) {
                let (across, limit) = (2.0 * (a * q - b * p), p * (p - a) + q * (q - b));
                if across > 0.0 { high = high.min(limit / across) } else { low = low.max(limit / across) }
            }
            if low < high {
                edges.push((u, v));
            }
        }
    }
    edges
}

/// Vertices on a ring, joined at these distances.
pub fn circulant(count: usize, steps: &[usize]) -> Matrix {
    Matrix::new(count, |u, v| {
        u == v || steps.contains(&u.abs_diff(v)) || steps.contains(&(count - u.abs_diff(v)))
    })
}

/// Words of four bits, joined if they differ in one bit or in all.
pub fn clebsch() -> Matrix {
    Matrix::new(16, |u, v| matches!((u ^ v).count_ones(), 0 | 1 | 4))
}

/// Cubes of one `side`, with random corners in the unit cube.
pub fn unit_cubes(count: usize, dimension: usize, side: f64, rng: &mut Rng) -> Matrix {
    let corners: Vec<Vec<f64>> = (0..count).map(|_| (0..dimension).map(|_| rng.f64()).collect()).collect();
    Matrix::new(count, |u, v| corners[u].iter().zip(&corners[v]).all(|(a, b)| (a - b).abs() <= side))
}
