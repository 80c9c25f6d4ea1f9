//! The tables for real graphs and webs, which are used if they are at hand. Each row is one run on two threads.

use crate::common::brute::Matrix;
use crate::common::webs::Diets;
use crate::common::{families, graphs, real, sat};
use crate::heading;
use batsat::SolverInterface;
use boxicity::*;
use fastrand::Rng;
use std::time::Instant;

fn rows(name: &str) -> Vec<Vec<String>> {
    let table = real::text(&format!("../{name}")).unwrap_or_default();
    table.lines().skip(1).map(|line| line.split('\t').map(String::from).collect()).collect()
}

/// The bounds in the last two columns of the table's row for `name`.
fn known(table: &[Vec<String>], name: &str) -> Option<[usize; 2]> {
    let row = table.iter().find(|row| row[0] == name)?;
    Some([2, 1].map(|back| row[row.len() - back].parse().unwrap()))
}

fn corpus(most_vertices: usize) -> Vec<(String, Graph)> {
    let graph = |(count, edges): (usize, graphs::Edges)| families::graph(count, &edges);
    let all = rows("corpus.tsv").into_iter().map(|row| (row[0].clone(), graph(graphs::decode(&row[6]))));
    all.filter(|(_, graph)| graph.vertex_count() <= most_vertices).collect()
}

fn timed<T>(run: impl FnOnce() -> T) -> (T, f64) {
    let began = Instant::now();
    (run(), began.elapsed().as_secs_f64())
}

/// Prints the bounds, and what saving and checking them costs.
fn row(
    name: &str,
    input: Input,
    known: Option<[usize; 2]>,
    search: impl FnOnce() -> Result<Representation>,
) -> [usize; 2] {
    let ((boxes, searching), options) = (timed(|| search().unwrap()), Options::default());
    let (count, lower, upper) = (boxes.vertex_count(), boxes.lower_bound(), boxes.dimension());
    let file = tempfile::NamedTempFile::new().unwrap();
    Answer::new(input, boxes, &options).unwrap().save(&file).unwrap();
    let checking = timed(|| Answer::load(&file, &options).unwrap()).1;
    let in_python = || {
        let checker = concat!(env!("CARGO_MANIFEST_DIR"), "/examples/check_answer.py");
        assert!(
            std::process::Command::new("python3")
                .arg(checker)
                .arg(file.path())
                .output()
                .unwrap()
                .status
                .success()
        );
    };
    let python = if count <= 500 || lower == upper && count <= 5000 {
        format!("{:.1}", timed(in_python).1)
    } else {
        "-".into()
    };
    let verdict = match known {
        Some([least, most]) if lower < least || upper > most => "MISSED",
        Some(known) if known != [lower, upper] => "beaten",
        Some(_) => "met",
        None => "-",
    };
    let size = std::fs::metadata(&file).unwrap().len() / 1000;
    println!(
        "| {name} | {count} | {lower}–{upper} | {verdict} | {searching:.2} | {size} | {checking:.3} | {python} |"
    );
    [lower, upper]
}

const COLUMNS: &str =
    "vertices | bounds | against the table | search s | saved kB | check s | Python's check s";

pub fn bounds(options: Options, most_vertices: usize) {
    heading(&format!("graph | {COLUMNS}"));
    let (table, mut found) = (rows("corpus-bounds.tsv"), [Vec::new(), Vec::new()]);
    for (name, graph) in corpus(most_vertices) {
        let bounds = row(&name, Input::Graph(graph.clone()), known(&table, &name), || {
            search(&graph, &options.threads(2))
        });
        found[usize::from(graph.vertex_count() > 500)].push(bounds);
    }
    for (size, found) in ["Up to", "Above"].into_iter().zip(found).filter(|(_, found)| !found.is_empty()) {
        let closed = found.iter().filter(|[lower, upper]| lower == upper).count();
        let logs: f64 =
            found.iter().map(|&[lower, upper]| (upper.max(1) as f64 / lower.max(1) as f64).ln()).sum();
        let mean = (logs / found.len() as f64).exp();
        println!(
            "\n{size} 500 vertices: {closed} of {} closed; dimension over lower bound {mean:.2}.",
            found.len()
        );
    }
}

pub fn techniques() {
    heading("without | graphs closed | sum of lower bounds | sum of dimensions");
    let all = corpus(3000);
    for technique in ["nothing", "descent", "colouring", "drawing", "patterns", "cycles", "paths", "cores"] {
        let without = [technique];
        let options = Options::default().effort(0.2).threads(2).without(&without);
        let found: Vec<_> = all.iter().map(|(_, graph)| search(graph, &options).unwrap()).collect();
        let closed = found.iter().filter(|boxes| boxes.lower_bound() == boxes.dimension()).count();
        let [lower, upper] = [Representation::lower_bound, Representation::dimension]
            .map(|bound| found.iter().map(bound).sum::<usize>());
        println!("| {technique} | {closed} | {lower} | {upper} |");
    }
}

/// The techniques that the corpus as a whole can do without, each on the input that it is for.
pub fn specialists() {
    heading("technique | input | bounds with it | without");
    let compare = |technique, input, effort, run: &dyn Fn(&Options) -> Result<Representation>| {
        let [with, without] = [["nothing"], [technique]].map(|without| {
            let boxes = run(&Options::default().effort(effort).threads(2).without(&without)).unwrap();
            format!("{}–{}", boxes.lower_bound(), boxes.dimension())
        });
        println!("| {technique} | {input} | {with} | {without} |");
    };
    let rectangles = graphs::random_boxes(1000, 2, 0.1, &mut Rng::with_seed(1)).graph();
    compare("drawing", "1,000 rectangles", 1.0, &|options| search(&rectangles, options));
    for (name, graph) in &corpus(2000) {
        match name.as_str() {
            "bn-mouse_retina_1" => compare("colouring", name, 3.0, &|options| search(graph, options)),
            "windsurfers" => {
                compare("cores", "windsurfers, in cubes", 0.3, &|options| search_cubes(graph, options))
            }
            _ => {}
        }
    }
}

pub fn webs() {
    heading(&format!("web | {COLUMNS}"));
    let (table, options) = (rows("webs-bounds.tsv"), Options::default().time_limit(30.0).threads(2));
    let read = |fields: Vec<String>| {
        let mut web = Web::new(fields[2].parse().unwrap(), fields[3].parse().unwrap()).unwrap();
        for (consumer, diet) in fields[7].split(';').enumerate() {
            web.add_links(diet.split_terminator(',').map(|resource| (consumer, resource.parse().unwrap())))
                .unwrap();
        }
        (fields[0].clone(), web)
    };
    let planted = |each| {
        (
            format!("{} planted in 3 dimensions", 2 * each),
            Diets::planted(each, 3, 0.6, &mut Rng::with_seed(1)).web(),
        )
    };
    for (name, web) in rows("webs.tsv").into_iter().map(read).chain([100, 300, 1000].map(planted)) {
        row(&name, Input::Web(web.clone()), known(&table, &name), || search_web(&web, &options));
    }
}

pub fn cubes() {
    heading(&format!("graph | {COLUMNS}"));
    let seconds = std::env::var("BOXICITY_CUBE_SECONDS").map_or(30.0, |seconds| seconds.parse().unwrap());
    let options = Options::default().time_limit(seconds).threads(2);
    for (name, graph) in corpus(500) {
        row(&name, Input::Graph(graph.clone()), None, || search_cubes(&graph, &options));
    }
}

pub fn threads() {
    heading("10,000 vertices by preferential attachment | threads | bounds | seconds");
    let graph = families::graph(10_000, &graphs::preferential(10_000, 3, &mut Rng::with_seed(1)));
    for threads in [1, 2] {
        let (boxes, seconds) = timed(|| search(&graph, &Options::default().threads(threads)).unwrap());
        println!(
            "| default effort | {threads} | {}–{} | {seconds:.1} |",
            boxes.lower_bound(),
            boxes.dimension()
        );
    }
}

/// Two other solvers get only the final formula. Our search also has to find its pairs, its cycles and the boxes.
pub fn solvers() {
    heading("refuted formulas | our whole search s | our solver s | batsat s | CaDiCaL s | our conflicts");
    let (mut count, mut seconds) = (0, [0.0; 4]);
    let mut conflicts = 0;
    for (_, graph) in corpus(500) {
        let (boxes, ours) = timed(|| search(&graph, &Options::default().effort(0.3)).unwrap());
        if boxes.evidence().kind() != EvidenceKind::RefutedCore || boxes.lower_bound() < boxes.dimension() {
            continue;
        }
        let (mut clauses, mut solver) = (Vec::new(), batsat::BasicSolver::default());
        let formula = Formula::for_graph(boxes.evidence(), &graph).unwrap();
        let (statistics, by_ours) = timed(|| formula.solver_statistics(&Options::default()).unwrap());
        conflicts += statistics.conflicts;
        formula.for_each_clause(|clause| clauses.push(clause.to_vec())).unwrap();
        let by_batsat = timed(|| {
            for clause in &clauses {
                let mut literal =
                    |&literal: &i32| batsat::Lit::new(solver.var_of_int(literal.unsigned_abs()), literal > 0);
                let mut literals = clause.iter().map(&mut literal).collect();
                solver.add_clause_reuse(&mut literals);
            }
            assert!(solver.solve_limited(&[]) == batsat::lbool::FALSE);
        });
        let times = [ours, by_ours, by_batsat.1, timed(|| assert!(sat::is_refuted(&clauses))).1];
        (count, seconds) = (count + 1, [0, 1, 2, 3].map(|at| seconds[at] + times[at]));
    }
    println!("| {count} | {} | {conflicts} |", seconds.map(|each| format!("{each:.2}")).join(" | "));
}

/// The time to a lower bound that a solver must find, on one thread, with ten seconds allowed.
pub fn symmetry() {
    const LIMIT: u32 = 10;
    heading("graph | bound | with symmetry s | without s | CaDiCaL on one formula over orders s");
    let (mut count, mut logs) = (0, [0.0; 2]);
    for row in rows("named.tsv").iter().filter(|row| row[1].parse::<usize>().unwrap() <= 32) {
        let ((vertices, edges), bound) = (graphs::decode(&row[8]), row[5].parse::<usize>().unwrap());
        let edges = families::shuffled(vertices, &edges, &mut Rng::with_seed(1));
        let ours = |without: &[&str]| {
            let options = Options::default().at_least(bound).without(without).time_limit(LIMIT.into());
            let (boxes, seconds) = timed(|| search(&families::graph(vertices, &edges), &options).unwrap());
            (boxes.lower_bound() >= bound && boxes.evidence().kind() == EvidenceKind::RefutedCore)
                .then_some(seconds)
        };
        let Some(with) = ours(&[]) else { continue };
        let formula = sat::by_orders(&Matrix::from_edges(vertices, &edges), bound - 1);
        let (verdict, seconds) = timed(|| sat::is_satisfiable(&formula, LIMIT));
        let (without, theirs) = (ours(&["symmetry"]), verdict.map(|_| seconds));
        println!("| {} | {bound} | {with:.3} | {without:.3?} | {theirs:.3?} |", row[0]);
        if let (Some(without), Some(theirs)) = (without, theirs) {
            (count, logs) = (count + 1, [logs[0] + (theirs / with).ln(), logs[1] + (theirs / without).ln()]);
        }
    }
    let [with, without] = logs.map(|sum| (sum / f64::from(count)).exp());
    println!(
        "\nOn the {count} that all refute, we are {with:.1} times as fast as CaDiCaL, or {without:.1} without symmetry."
    );
}

/// How near a fit that is quick enough for a null model comes to the default one.
pub fn shuffles() {
    heading("web | species | false pairs in one dimension | at effort 0.05 | its seconds");
    for row in rows("webs.tsv") {
        let [consumers, resources] = [2, 3].map(|column| row[column].parse::<usize>().unwrap());
        if (70..=140).contains(&(consumers + resources)) {
            let mut web = Web::new(consumers, resources).unwrap();
            for (consumer, diet) in row[7].split(';').enumerate() {
                web.add_links(diet.split(',').flat_map(str::parse).map(|resource| (consumer, resource)))
                    .unwrap();
            }
            let count = |effort| {
                fit_web(&web, 1, &[], &Options::default().effort(effort).threads(2))
                    .unwrap()
                    .false_pairs()
                    .len()
            };
            let (quick, seconds) = timed(|| count(0.05));
            println!("| {} | {} | {} | {quick} | {seconds:.3} |", row[0], consumers + resources, count(1.0));
        }
    }
}
