//! Formulas for "this graph fits into k dimensions" that share nothing with the library's, and CaDiCaL.

use super::brute::Matrix;
use std::io::{BufWriter, Write};
use std::process::{Command, Stdio};

pub type Clauses = Vec<Vec<i32>>;

/// `None` if the time ran out.
pub fn is_satisfiable(clauses: &Clauses, seconds: u32) -> Option<bool> {
    let mut command = Command::new("cadical");
    command.args(["-q", "-n", "-t", &seconds.to_string()]).stdin(Stdio::piped()).stdout(Stdio::null());
    let mut solver = command.spawn().expect("the tests need cadical, which tests/run installs");
    let mut input = BufWriter::new(solver.stdin.take().unwrap());
    let variables = clauses.iter().flatten().map(|literal| literal.abs()).max().unwrap_or(0);
    // The solver may run out of time before it has read everything.
    let _ = writeln!(input, "p cnf {variables} {}", clauses.len()).and_then(|()| {
        clauses.iter().try_for_each(|clause| {
            clause.iter().try_for_each(|literal| write!(input, "{literal} "))?;
            writeln!(input, "0")
        })
    });
    drop(input);
    match solver.wait().unwrap().code() {
        Some(10) => Some(true),
        Some(20) => Some(false),
        Some(0) | None => None,
        Some(status) => panic!("cadical failed with status {status}"),
    }
}

pub fn is_refuted(clauses: &Clauses) -> bool {
    is_satisfiable(clauses, 600) == Some(false)
}

/// Linear orders of some items, each with a variable for each pair.
struct Orders {
    items: usize,
    clauses: Clauses,
    variables: i32,
}

impl Orders {
    fn new(items: usize, count: usize) -> Orders {
        let mut orders = Orders { items, clauses: Vec::new(), variables: (count * items * items) as i32 };
        for (order, c) in (0..count).flat_map(|order| (0..items).map(move |c| (order, c))) {
            for (a, b) in (0..c).flat_map(|b| (0..b).map(move |a| (a, b))) {
                let cycle = [(a, b), (b, c), (c, a)].map(|(u, v)| orders.before(order, u, v));
                orders.clauses.extend([cycle.to_vec(), cycle.map(|literal| -literal).to_vec()]);
            }
        }
        orders
    }

    fn before(&self, order: usize, a: usize, b: usize) -> i32 {
        let variable = ((order * self.items + a.min(b)) * self.items + a.max(b)) as i32;
        if a < b { variable } else { -variable }
    }
}

fn non_edges(graph: &Matrix) -> impl Iterator<Item = (usize, usize)> {
    (0..graph.len()).flat_map(|u| (0..u).map(move |v| (u, v))).filter(|&(u, v)| !graph.0[u][v])
}

/// Each dimension orders the vertices, and parts u from v if all of u's neighbours come before v.
pub fn by_orders(graph: &Matrix, dimension: usize) -> Clauses {
    let (mut orders, mut party) = (Orders::new(graph.len(), dimension), Vec::new());
    for (u, v) in non_edges(graph) {
        let mut choices = Vec::new();
        for (order, (a, b)) in (0..dimension).flat_map(|order| [(order, (u, v)), (order, (v, u))]) {
            orders.variables += 1;
            choices.push(orders.variables);
            for near in (0..graph.len()).filter(|&near| graph.0[a][near]) {
                orders.clauses.push(vec![-orders.variables, orders.before(order, near, b)]);
            }
        }
        // The pairs of a cocktail party need a dimension each, so they may take them in turn.
        if party.len() < 2 * dimension && party.iter().all(|&w: &usize| graph.0[w][u] && graph.0[w][v]) {
            choices = vec![choices[party.len()]];
            party.extend([u, v]);
        }
        orders.clauses.push(choices);
    }
    orders.clauses
}

/// Each dimension orders all 2n ends. This is the benchmark's baseline.
pub fn by_ends(graph: &Matrix, dimension: usize) -> Clauses {
    let mut orders = Orders::new(2 * graph.len(), dimension);
    for (u, v) in (0..graph.len()).flat_map(|u| (0..graph.len()).map(move |v| (u, v))) {
        let ends_first = |order, a: usize, b: usize| orders.before(order, 2 * a + 1, 2 * b);
        let clauses: Clauses = match graph.0[u][v] {
            true => (0..dimension).map(|order| vec![-ends_first(order, u, v)]).collect(),
            false if u < v => {
                vec![(0..dimension).flat_map(|at| [ends_first(at, u, v), ends_first(at, v, u)]).collect()]
            }
            false => Vec::new(),
        };
        orders.clauses.extend(clauses);
    }
    orders.clauses
}
