//! Saved answers that are true: both checkers confirm them, and nothing is lost on the way.

use crate::common::webs::Diets;
use crate::common::{families, graphs, rounds};
use boxicity::*;
use fastrand::Rng;
use std::collections::BTreeSet;
use std::ffi::OsStr;
use std::path::Path;

/// What the Python checker makes of each text: its exit status, the line of the rule that failed, and its words.
pub fn python_verdicts(texts: &[Vec<u8>]) -> Vec<(u8, usize, String)> {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, texts.join(&0)).unwrap();
    let script = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/tools/check_many.py");
    let output = std::process::Command::new("python3").arg(script).arg(file.path()).output().unwrap();
    let verdict = |line: &str| {
        let [status, rule, words] = line.splitn(3, ' ').collect::<Vec<_>>()[..] else { panic!("{line}") };
        (status.parse().unwrap(), rule.parse().unwrap(), words.into())
    };
    let verdicts: Vec<_> = str::from_utf8(&output.stdout).unwrap().lines().map(verdict).collect();
    assert_eq!(verdicts.len(), texts.len(), "{}", String::from_utf8_lossy(&output.stderr));
    if let Some(program) = std::env::var_os("BOXICITY_PROVED_CHECKER") {
        assert_proved_checker_agrees(&program, texts, &verdicts);
    }
    verdicts
}

/// `tests/steps/verified` names that program, so that it sees every answer and forgery that the other two do.
fn assert_proved_checker_agrees(program: &OsStr, texts: &[Vec<u8>], verdicts: &[(u8, usize, String)]) {
    let lines: Vec<_> = texts.iter().map(|text| String::from_utf8_lossy(text).replace('\n', " ")).collect();
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, lines.join("\n")).unwrap();
    let output =
        std::process::Command::new(program).arg("--lines").stdin(file.reopen().unwrap()).output().unwrap();
    let said: Vec<_> = str::from_utf8(&output.stdout).unwrap().lines().collect();
    assert_eq!(said.len(), texts.len(), "{}", String::from_utf8_lossy(&output.stderr));
    for ((own, line), (status, _, words)) in said.into_iter().zip(lines).zip(verdicts) {
        let agrees = if *status == 0 { own == format!("0 {words}") } else { own.starts_with(['2', '3']) };
        // Past its stated limit it must say so, and confirm nothing.
        let elements =
            || serde_json::from_str::<serde_json::Value>(&line).ok()?["order"]["elements"].as_u64();
        let is_past_limit = own.contains("cannot judge more than 32,768") && elements() > Some(32_768);
        assert!(agrees || is_past_limit, "{own}\n{words}\n{line}");
    }
}

pub fn text_of(input: Input, boxes: Representation) -> Vec<u8> {
    let mut text = Vec::new();
    Answer::new(input, boxes, &Options::default()).unwrap().write(&mut text).unwrap();
    text
}

/// The files that are kept of one version of the format, by name.
pub fn kept_files(version: u32) -> Vec<(String, Vec<u8>)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("tests/data/answers-{version}"));
    let mut files: Vec<_> = std::fs::read_dir(folder)
        .unwrap()
        .map(|entry| entry.unwrap().path())
        .map(|path| (path.file_stem().unwrap().to_str().unwrap().into(), std::fs::read(&path).unwrap()))
        .collect();
    files.sort();
    files
}

/// Returns the kinds of their proofs.
pub fn assert_confirmed(texts: &[Vec<u8>]) -> BTreeSet<&'static str> {
    let confirm = |(text, (status, _, words)): (&Vec<u8>, (u8, usize, String))| {
        let (answer, mut again) = (Answer::from_bytes(text, &Options::default()).unwrap(), Vec::new());
        let (lower, upper) = (answer.boxes().lower_bound(), answer.boxes().dimension());
        let range =
            if lower == upper { format!("exactly {upper}.") } else { format!("from {lower} to {upper}.") };
        answer.write(&mut again).unwrap();
        // Every answer is written in the latest version, and nothing else about it changes.
        let after_version = |text: &[u8]| text.splitn(3, |&byte| byte == b',').last().unwrap().to_vec();
        assert!(
            status == 0 && words.ends_with(&range) && after_version(&again) == after_version(text),
            "{words}\n{}",
            String::from_utf8_lossy(text)
        );
        answer.boxes().evidence().kind().name()
    };
    texts.iter().zip(python_verdicts(texts)).map(confirm).collect()
}

#[test]
fn the_files_of_every_version_still_open_whole() {
    for (version, expected, kinds) in [(1, 319_413_141, 11), (2, 181_133_577, 3), (3, 39_351_719, 4)] {
        let texts: Vec<_> = kept_files(version).into_iter().map(|file| file.1).collect();
        let digest = texts
            .iter()
            .flatten()
            .fold(0u64, |digest, &byte| (digest * 257 + u64::from(byte)) % 1_000_000_007);
        assert_eq!(digest, expected, "these files may never be rewritten");
        assert_eq!(assert_confirmed(&texts).len(), kinds);
    }
}

#[test]
fn every_small_graph_is_confirmed_by_both_checkers() {
    let save = |line: &str| {
        let (count, edges) = graphs::decode(line.split('\t').next().unwrap());
        let graph = families::graph(count, &edges);
        text_of(Input::Graph(graph.clone()), search(&graph, &Options::default()).unwrap())
    };
    assert_confirmed(&include_str!("../data/graphs-8.tsv").lines().skip(1).map(save).collect::<Vec<_>>());
}

#[test]
fn arcs_cubes_and_webs_are_confirmed_by_both_checkers() {
    let (rng, options) = (&mut Rng::with_seed(80), Options::default().effort(0.002));
    let fold = |model: ArcModel| text_of(Input::Arcs(model.clone()), represent(&model, &options).unwrap());
    let mut folded: Vec<_> =
        (0..rounds(1500, 6000)).map(|_| fold(crate::arcs::awkward_model(rng, 24))).collect();
    folded.extend(
        families::RANDOM
            .iter()
            .chain(&families::HARD)
            .map(|family| fold(families::family_model(family, 120, 1))),
    );
    let kinds = assert_confirmed(&folded);
    for kind in ["none", "cocktail_party", "crossed_pairs", "induced_cycle", "not_interval"] {
        assert!(kinds.contains(kind), "{kinds:?}");
    }
    let mut searched = Vec::new();
    for _ in 0..rounds(80, 400) {
        let (graph, model) =
            (crate::search::random_graph(16, rng).graph(), crate::arcs::awkward_model(rng, 24));
        let web = Diets::coin_flips(rng.usize(..12), rng.usize(..12), rng.f64(), rng).web();
        searched.extend([
            text_of(Input::Graph(graph.clone()), search(&graph, &options).unwrap()),
            text_of(Input::Graph(graph.clone()), search_cubes(&graph, &options).unwrap()),
            text_of(Input::Arcs(model.clone()), search_model(&model, &options).unwrap()),
            text_of(Input::Web(web.clone()), search_web(&web, &options).unwrap()),
        ]);
    }
    assert_confirmed(&searched);
}

#[test]
fn folds_are_saved_in_linear_space() {
    for family in families::RANDOM.iter().chain(&families::HARD) {
        let model = families::family_model(family, 4000, 1);
        let size = text_of(Input::Arcs(model.clone()), represent(&model, &Options::default()).unwrap()).len();
        assert!(size < 120 * model.arcs().len(), "{family}: {size}");
    }
}

#[test]
fn a_resumed_search_never_ends_worse() {
    let (rng, mut gains) = (&mut Rng::with_seed(81), 0);
    for round in 0..rounds(30, 150) {
        let options =
            |rng: &mut Rng| Options::default().effort([0.0, 0.001, 0.01][rng.usize(..3)]).seed(rng.u64(..));
        let (graph, web) =
            (crate::search::random_graph(40, rng).graph(), Diets::coin_flips(20, 20, rng.f64(), rng).web());
        let text = match round % 3 {
            0 => text_of(Input::Graph(graph.clone()), search(&graph, &options(rng)).unwrap()),
            1 => text_of(Input::Graph(graph.clone()), search_cubes(&graph, &options(rng)).unwrap()),
            _ => text_of(Input::Web(web.clone()), search_web(&web, &options(rng)).unwrap()),
        };
        let before = Answer::from_bytes(&text, &Options::default()).unwrap();
        let after = before.resume(&options(rng)).unwrap();
        let (old, new) = (before.boxes(), after.boxes());
        assert!(
            old.question() == new.question()
                && old.lower_bound() <= new.lower_bound()
                && new.dimension() <= old.dimension()
        );
        text_of(after.input().clone(), new.clone());
        gains += usize::from(old != new);
    }
    assert!(gains > 2);
}

#[test]
fn a_file_that_cannot_be_an_answer_is_refused_with_its_cause() {
    let text = String::from_utf8(kept_files(1).into_iter().find(|file| file.0 == "induced_cycle").unwrap().1)
        .unwrap();
    let cause = |text: &str| match Answer::from_bytes(text.as_bytes(), &Options::default()) {
        Err(AnswerError::Unreadable(cause)) => cause,
        other => panic!("{other:?}"),
    };
    assert!((1..text.len() - 2).all(|end| cause(&text[..end]) == "it is cut short"));
    assert!(
        cause(&text.replace("\"version\":1", "\"version\":4,\"graph\":7").replace("\n\"graph\"", "\"old\""))
            .contains("version 4")
    );
    assert!(
        cause(&text.replace("\"vertices\":6", "\"vertices\":100000000"))
            .contains("each of its 100000000 vertices")
    );
    assert!(cause("{\"nodes\":[]}").contains("not a saved answer"));
}

#[test]
fn a_merge_takes_the_best_of_each_bound_and_refuses_other_inputs() {
    let graph = graphs::coin_flips(60, 0.3, &mut Rng::with_seed(70)).graph();
    let answer = |graph: &Graph, without| {
        let boxes = search(graph, &Options::default().effort(0.02).without(without)).unwrap();
        Answer::new(Input::Graph(graph.clone()), boxes, &Options::default()).unwrap()
    };
    let proof = answer(&graph, &["descent", "colouring", "annealing", "drawing"]);
    let boxes = answer(&graph, &["cycles", "cores", "patterns", "paths"]);
    let (lower, upper) = (proof.boxes().lower_bound(), boxes.boxes().dimension());
    assert!(boxes.boxes().lower_bound() < lower && upper < proof.boxes().dimension());
    let (merged, mut text) = (Answer::merge(&[&proof, &boxes]).unwrap(), Vec::new());
    assert_eq!(merged.boxes().bounds(), Bounds { lower, upper });
    merged.write(&mut text).unwrap();
    assert_confirmed(&[text]);
    assert!(
        Answer::merge(&[&proof, &answer(&graphs::cube(3).graph(), &[])]).is_err()
            && Answer::merge(&[]).is_err()
    );
}
