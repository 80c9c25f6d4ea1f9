//! A slow second test for circular-arc graphs, after Francis, Hell and Stacho. It works by forcing
//! the order of pairs, and uses neither partition refinement nor ties.

use crate::common::brute::Matrix;
use Relation::*;

#[derive(Clone, Copy, PartialEq)]
enum Relation {
    Disjoint,
    Inside,
    Around,
    Cover,
    Cross,
}

fn flip(relation: Relation, first: bool, second: bool) -> Relation {
    let relation = if first { [Around, Cover, Disjoint, Inside, Cross][relation as usize] } else { relation };
    if second { [Inside, Disjoint, Cover, Around, Cross][relation as usize] } else { relation }
}

fn table(count: usize, entry: impl Fn(usize, usize) -> Relation) -> Vec<Vec<Relation>> {
    (0..count).map(|u| (0..count).map(|v| entry(u, v)).collect()).collect()
}

struct Forcing {
    relation: Vec<Vec<Relation>>,
    is_rim: Vec<bool>,
    before: Vec<Vec<bool>>,
}

impl Forcing {
    fn new(relation: Vec<Vec<Relation>>, is_rim: Vec<bool>) -> Self {
        Forcing { before: vec![vec![false; is_rim.len()]; is_rim.len()], relation, is_rim }
    }

    fn is_free(&self, a: usize, b: usize) -> bool {
        a != b && !matches!(self.relation[a][b], Inside | Around)
    }

    fn same_side(&self, a: usize, c: usize, b: usize) -> bool {
        let apart = self.relation[a][b] == Disjoint || self.relation[c][b] == Disjoint;
        let linked = self.relation[a][c] != Disjoint && apart && !(self.is_rim[a] && self.is_rim[c]);
        a != c && self.is_free(c, b) && (!self.is_free(a, c) || linked)
    }

    /// Puts a before b unless the pair is decided. False on a contradiction.
    fn force(&mut self, a: usize, b: usize) -> bool {
        let mut stack = if self.before[b][a] { vec![] } else { vec![(a, b)] };
        while let Some((a, b)) = stack.pop() {
            if self.before[b][a] {
                return false;
            }
            if !std::mem::replace(&mut self.before[a][b], true) {
                stack.extend((0..self.is_rim.len()).filter(|&c| self.same_side(a, c, b)).map(|c| (c, b)));
                stack.extend((0..self.is_rim.len()).filter(|&c| self.same_side(b, c, a)).map(|c| (a, c)));
            }
        }
        true
    }
}

pub fn is_circular_arc(graph: &Matrix) -> bool {
    let keep = |&v: &usize| graph.0[v].contains(&false) && !graph.0[..v].contains(&graph.0[v]);
    let graph = graph.induced(&(0..graph.len()).filter(keep).collect::<Vec<_>>());
    let (count, meet) = (graph.len(), &graph.0);
    let Some(z) = (0..count).min_by_key(|&v| meet[v].iter().filter(|&&m| m).count()) else { return true };
    let inside = |u: usize, v: usize| (0..count).all(|w| !meet[u][w] || meet[v][w]);
    let plain = table(count, |u, v| match () {
        () if !meet[u][v] => Disjoint,
        () if inside(u, v) => Inside,
        () if inside(v, u) => Around,
        () if (0..count).all(|w| meet[v][w] || inside(w, u)) => Cover,
        () => Cross,
    });

    // Items are (vertex, flipped). A vertex that crosses z appears both ways, and z comes first.
    let mut flipped: Vec<bool> = (0..count).map(|v| v != z && plain[z][v] == Inside).collect();
    let crossing: Vec<usize> = (0..count).filter(|&v| plain[z][v] == Cross).collect();
    let mut items = vec![(z, true)];
    items.extend(crossing.iter().map(|&v| (v, true)));
    items.extend((0..count).filter(|&v| v != z).map(|v| (v, flipped[v])));
    let between = |a: usize, b: usize| match (items[a], items[b]) {
        ((u, _), (v, _)) if u == v => Disjoint,
        ((u, first), (v, second)) => flip(plain[u][v], first, second),
    };
    let mut sides = Forcing::new(
        table(items.len(), between),
        items.iter().map(|item| crossing.contains(&item.0)).collect(),
    );
    for &x in &crossing {
        let item = items.iter().position(|&item| item == (x, false)).unwrap();
        if !sides.force(item, 0) {
            return false;
        }
        flipped[x] = sides.before[item][0];
    }

    let mut line =
        Forcing::new(table(count, |u, v| flip(plain[u][v], flipped[u], flipped[v])), vec![false; count]);
    if !(0..count).all(|a| (a + 1..count).all(|b| !line.is_free(a, b) || line.force(a, b))) {
        return false;
    }
    // Each tip's rank is the number of tips before it.
    let tips_before = |v: usize, u: usize| match (line.relation[v][u], line.before[u][v]) {
        _ if u == v => (0, 1),
        (Inside, _) => (1, 1),
        (Around, _) => (0, 2),
        (Disjoint, true) => (2, 2),
        (Disjoint, false) => (0, 0),
        (_, true) => (1, 2),
        (_, false) => (0, 1),
    };
    let arc = |v: usize| {
        let (start, end) = (0..count).map(|u| tips_before(v, u)).fold((0, 0), |a, b| (a.0 + b.0, a.1 + b.1));
        if flipped[v] { (end, start) } else { (start, end) }
    };
    let arcs: Vec<(i64, i64)> = (0..count).map(arc).collect();
    Matrix::from_model(&crate::common::families::model(2 * count as i64, boxicity::Ends::Closed, &arcs))
        == graph
}
