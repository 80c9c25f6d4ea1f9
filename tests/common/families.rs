//! Seeded families of closed arcs with integer ends.

use boxicity::{ArcModel, Ends, Graph};
use fastrand::Rng;

pub const CIRCLE: i64 = 1 << 44;

/// Random arcs. The last two are made of complementary pairs, and `roberts` has boxicity n / 2.
pub const RANDOM: [&str; 6] = ["uniform", "short", "half", "spider", "planted", "roberts"];

/// Shapes that defeat a plain sweep or a plain sort.
pub const HARD: [&str; 13] = [
    "path",
    "cycle-power",
    "fat-cycle",
    "equal",
    "clustered",
    "covered",
    "threshold",
    "net",
    "shelter",
    "lattice",
    "weave",
    "thirds",
    "triple",
];

pub fn arcs(family: &str, count: usize, seed: u64) -> Vec<(i64, i64)> {
    let rng = &mut Rng::with_seed(seed);
    let share = |fraction: f64| (fraction * CIRCLE as f64) as i64;
    let step = CIRCLE / count.max(1) as i64;
    let evenly = |index: i64| (i128::from(index) * i128::from(CIRCLE) / count as i128) as i64;
    // How a periodic pattern closes depends on its number of repeats modulo 6. Spare arcs are twins.
    let repeats = |width: i64, residue: i64| ((count as i64 - 1) / width - residue).max(0) / 6 * 6 + residue;
    let mut arcs = Vec::with_capacity(count + 8);
    while arcs.len() < count {
        let (index, start, u) = (arcs.len() as i64, rng.i64(0..CIRCLE), rng.f64());
        let from_start = |fraction| (start, start + share(fraction));
        let arc = match family {
            "uniform" => from_start(u),
            "short" => from_start(0.05 * u),
            "half" => from_start(0.4 + 0.1 * u),
            "spider" => from_start(if index % 2 == 1 { 0.9 + 0.1 * u } else { 0.02 * u }),
            "planted" | "roberts" => {
                let (_, end) = from_start(if family == "planted" { 0.5 * u } else { 0.5 });
                arcs.push((start, end));
                (end + 1, start - 1)
            }
            // A path, and one arc that meets all of it but leaves out a point in its middle.
            "path" if index == 0 => (count as i64 / 2 * step + 2, count as i64 / 2 * step + 1),
            "path" => (index * step, (index + 1) * step),
            // Each arc meets the next three, or the next two fifths of all.
            "cycle-power" => (evenly(index), evenly(index + 3) + step / 2),
            "fat-cycle" => (evenly(index), evenly(index + 2 * count as i64 / 5) + step / 2),
            // Only 366 positions, as in a calendar.
            "equal" => (rng.i64(0..366) * (CIRCLE / 366), rng.i64(0..366) * (CIRCLE / 366)),
            // All ends within a millionth of the circle.
            "clustered" => (start >> 20, share(u) >> 20),
            "covered" => covered(index, rng),
            // A threshold graph: nested arcs that take in points on alternate sides, and their opposites.
            "threshold" => {
                let (radius, side) = ((index / 3 + 1) * step, if index / 3 % 2 == 0 { 1 } else { -1 });
                [(side * radius, side * radius), (-radius, radius), (radius + 1, -radius - 1)]
                    [index as usize % 3]
            }
            // A chordal graph with an asteroidal triple, each vertex blown up into many.
            "net" => {
                let (corner, sixth) = (index % 3 * (CIRCLE / 3), CIRCLE / 6);
                match index % 6 < 3 {
                    true => (corner - sixth - 9 - share(u / 50.0), corner + sixth + 9 + start / 50),
                    false => (corner - 1 - share(u / 50.0), corner + 1 + start / 50),
                }
            }
            // Many arcs that nearly cover the circle, whose gaps hide few short ones.
            "shelter" if index % 2 == 0 => (share(0.5) + index, index),
            "shelter" => from_start(u * u * u),
            // Evenly spaced arcs of a few lengths. No run proves their boxicity. `thirds` has a dimension for every three arcs.
            "lattice" => periodic(index, repeats(2, 2), &[(10, 0, 32), (3, 1, 12)]),
            "weave" => periodic(index, repeats(3, 2), &[(5, 1, -14), (1, 1, -20), (3, 0, 26)]),
            "thirds" if index == 0 => (CIRCLE / 7, 3 * CIRCLE / 4),
            "thirds" => periodic(index - 1, repeats(1, 1), &[(2, 1, -7)]),
            // A clique that covers the circle, and three points that keep it from being an interval graph.
            "triple" if index < 3 => (index * (CIRCLE / 3), index * (CIRCLE / 3)),
            "triple" => from_start(0.51),
            _ => panic!("no family is called {family}"),
        };
        arcs.push(arc);
    }
    arcs.truncate(count);
    rng.shuffle(&mut arcs);
    arcs.iter().map(|&(start, end)| (start.rem_euclid(CIRCLE), end.rem_euclid(CIRCLE))).collect()
}

/// A dense interval graph whose arcs cover the circle: random intervals on both halves, under arcs
/// that overlap at both ends of those halves.
fn covered(index: i64, rng: &mut Rng) -> (i64, i64) {
    let (eighth, half) = (CIRCLE / 8, CIRCLE / 2);
    let (a, b) = (rng.i64(eighth..3 * eighth), rng.i64(eighth..3 * eighth));
    match index % 8 {
        0 => (a / 4, -b / 4),
        1 => (half + a / 4, half - b / 4),
        2 => (-1, 1),
        3 => (half - 1, half + 1),
        4 | 5 => (a.min(b), a.max(b)),
        _ => (half + a.min(b), half + a.max(b)),
    }
}

/// Repeats a pattern every 12 units. Each of its arcs is a start, and a length in half-circles plus units.
pub fn periodic(index: i64, repeats: i64, pattern: &[(i64, i64, i64)]) -> (i64, i64) {
    let (width, units) = (pattern.len() as i64, 12 * repeats);
    let (offset, halves, extra) = pattern[(index % width) as usize];
    let start = index / width * 12 + offset;
    let place = |unit: i64| unit.rem_euclid(units) * (CIRCLE / units);
    (place(start), place(start + halves * units / 2 + extra))
}

/// About 4 · `folds` · `laps` arcs, whose longest chain winds on for that many laps and never meets itself.
pub fn spiral(folds: i64, laps: i64) -> Vec<(i64, i64)> {
    let step = CIRCLE / (2 * folds);
    let rise = step + (CIRCLE - 3 * step) / (2 * folds * laps);
    let corners =
        (0..).map(|at| (at * step, step + 1 + at * rise)).take_while(|(x, y)| y + rise <= x + CIRCLE);
    let arcs = corners.flat_map(|(x, y)| [(y + rise, x), (x + step, y)]);
    arcs.map(|(start, end)| (start % CIRCLE, end % CIRCLE)).collect()
}

pub fn model(circle: i64, ends: Ends, arcs: &[(i64, i64)]) -> ArcModel {
    let mut model = ArcModel::new(circle as f64, ends).unwrap();
    model.add_arcs(arcs.iter().map(|&(start, end)| (start as f64, end as f64))).unwrap();
    model
}

pub fn family_model(family: &str, count: usize, seed: u64) -> ArcModel {
    model(CIRCLE, Ends::Closed, &arcs(family, count, seed))
}

/// The edges with vertices renamed at random, and in random order.
pub fn shuffled(count: usize, edges: &[(usize, usize)], rng: &mut Rng) -> Vec<(usize, usize)> {
    let mut names: Vec<usize> = (0..count).collect();
    rng.shuffle(&mut names);
    let mut edges: Vec<_> = edges.iter().map(|&(u, v)| (names[u], names[v])).collect();
    rng.shuffle(&mut edges);
    edges
}

/// Each vertex joined to the next `reach` round a circle.
pub fn ring_edges(count: usize, reach: usize) -> Vec<(usize, usize)> {
    (0..count).flat_map(|v| (1..=reach).map(move |ahead| (v, (v + ahead) % count))).collect()
}

pub fn graph(count: usize, edges: &[(usize, usize)]) -> Graph {
    let mut graph = Graph::new(count).unwrap();
    graph.add_edges(edges.iter().copied()).unwrap();
    graph
}
