//! Saves and checkpoints lose nothing, and say when they fail.

use crate::answers::{assert_confirmed, text_of};
use crate::common::{families, graphs};
use boxicity::*;
use std::io::ErrorKind;
use std::ops::ControlFlow;
use std::path::Path;

fn bounds_in(path: &Path) -> Bounds {
    Answer::load(path, &Options::default()).unwrap().boxes().bounds()
}

#[test]
fn a_file_keeps_the_better_of_each_bound() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.json");
    let petersen = graphs::kneser(5, 2).graph();
    let saving = Options::default().checkpoint(&path, &[]);
    let exact = Bounds { lower: 3, upper: 3 };
    assert_eq!(search(&petersen, &saving).unwrap().bounds(), exact);

    let first = search(&petersen, &saving.effort(0.0)).unwrap();
    assert!(first.bounds() != exact && bounds_in(&path) == exact);
    let worse = Answer::new(Input::Graph(petersen.clone()), first, &Options::default()).unwrap();
    assert_eq!(worse.save_with(&path, &Options::default()).unwrap(), exact);

    // A better bound that is false is not kept, and nor is an answer to another question.
    let mut text = Vec::new();
    worse.write(&mut text).unwrap();
    std::fs::write(&path, String::from_utf8(text).unwrap().replace("bound\":2", "bound\":3")).unwrap();
    assert_eq!(worse.save_with(&path, &Options::default()).unwrap(), worse.boxes().bounds());
    let cubes = search_cubes(&petersen, &saving.effort(0.0)).unwrap();
    assert_eq!(bounds_in(&path), cubes.bounds());
}

#[test]
fn a_result_tells_of_a_last_checkpoint_that_failed() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.json");
    let petersen = graphs::kneser(5, 2).graph();
    let saving = Options::default().checkpoint(&path, &[]);
    assert_eq!(search(&petersen, &saving).unwrap().checkpoint_failure(), None);
    let remove_folder = |_| {
        let _ = std::fs::remove_dir_all(folder.path());
        ControlFlow::Continue(())
    };
    let found = search(&petersen, &saving.on_bounds(&remove_folder)).unwrap();
    assert_eq!((found.dimension(), found.checkpoint_failure()), (3, Some(ErrorKind::NotFound)));
}

#[test]
fn a_checkpoint_is_written_for_folds_and_refused_for_a_fit() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("a.json");
    let saving = Options::default().checkpoint(&path, &[]);
    let square = families::model(4, Ends::Closed, &[(0, 1), (1, 2), (2, 3), (3, 0)]);
    assert!(matches!(fit(&square.graph().unwrap(), 1, &saving), Err(Error::Unsuitable(_))) && !path.exists());
    represent(&square, &saving).unwrap();
    assert_eq!(bounds_in(&path), Bounds { lower: 2, upper: 2 });
}

#[test]
fn a_cancelled_save_leaves_the_file_as_it_was() {
    let file = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&file, "old").unwrap();
    let path = families::model(1 << 20, Ends::Closed, &Vec::from_iter((0..20_000).map(|v| (v, v + 1))));
    let boxes = represent(&path, &Options::default()).unwrap();
    let answer = Answer::new(Input::Arcs(path), boxes, &Options::default()).unwrap();
    let stop = |at: Progress| if at.done() > 0 { ControlFlow::Break(()) } else { ControlFlow::Continue(()) };
    let outcome = answer.save_with(&file, &Options::default().progress(&stop));
    assert!(matches!(outcome, Err(AnswerError::Library(Error::Cancelled))), "{outcome:?}");
    assert_eq!(std::fs::read(&file).unwrap(), b"old");
}

#[test]
fn every_verdict_on_a_small_graph_has_a_proof_that_can_be_saved() {
    let mut texts = Vec::new();
    for row in include_str!("../data/graphs-8.tsv").lines().skip(1).take(208) {
        let (count, edges) = graphs::decode(row.split('\t').next().unwrap());
        let mut graph = Graph::new(count).unwrap();
        graph.add_edges(edges).unwrap();
        for limit in 0..4 {
            for options in [Options::default().at_most(limit), Options::default().at_least(limit)] {
                texts.push(text_of(Input::Graph(graph.clone()), search(&graph, &options).unwrap()));
            }
        }
    }
    assert!(assert_confirmed(&texts).contains("none"));
}
