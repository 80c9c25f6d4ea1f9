//! Which rows and vertices are read, and that every output says so.

use crate::harness::*;

const SHARES: &str = "source,target,share\na,b,2\nb,c,5\nc,d,10\nd,e,40\n";

#[test]
fn each_comparison_keeps_its_own_rows() {
    for (condition, edges) in
        [("=5", 1), ("!=5", 3), ("<5", 1), ("<=5", 2), (">5", 2), (">=5", 3), (">=1e1", 2)]
    {
        assert_eq!(counts("a.csv", SHARES, &format!("--where share{condition}")).1, edges, "{condition}");
    }
    assert_eq!(counts("a.csv", "source;target;share\na;b;1.400\nb;c;2,5\n", "--where share>5").1, 1);
    assert_refused("a.csv", "source;target;share\na;b;1.400\nb;c;7\n", "--where share>5", &["1.400"]);
    assert_refused("a.csv", SHARES.replace("10", "much"), "--where share>5", &["much"]);
    assert_refused("a.csv", SHARES, "--where share~=5", &["share~"]);
}

#[test]
fn every_output_names_the_condition_and_what_it_dropped() {
    for output in ["", "--json", "--csv", "--count", "--edges", "--table", "--svg"] {
        let run = run("a.csv", SHARES, &format!("--where share>=10 {output}"));
        let all = run.out + &run.err;
        assert!(all.lines().any(|line| line.contains("share>=10") && line.contains('2')), "{output}: {all}");
    }
}

#[test]
fn a_named_vertex_is_dropped_and_a_likely_one_is_noted() {
    let web = "prey,predator\nImport,algae\nalgae,snail\nsnail,Respiration\n";
    assert!(run("a.csv", web, "--niche").out.contains("--drop"));
    assert_eq!(counts("a.csv", web, "--niche --drop Import --drop Respiration").1, 1);
    assert_refused("a.csv", web, "--niche --drop pike", &["pike"]);
}

#[test]
fn outputs_admit_what_they_do_not_prove_or_cannot_do() {
    assert!(run("a.csv", hard_graph(), "--search --effort 0 --csv").err.contains("not proved"));
    assert!(run_path(&fixture("answers-1/star.json"), "--search --count").err.contains("cubi"));
    let folder = Folder::with(&[("shifts.csv", "start,end\n22:00,06:00\n")]);
    folder.assert_fails("boxicity shifts.csv --svg a.png", 2, "SVG");
    folder.assert_fails("boxicity shifts.csv --witness", 2, "--witness");
}

#[test]
fn the_times_of_a_verbose_search_never_run_backwards() {
    let log = run("a.csv", hard_graph(), "--effort 0.2 --verbose").err;
    let times: Vec<f64> =
        log.lines().filter_map(|line| line.split_once(" s: ")?.0.trim().parse().ok()).collect();
    assert!(times.len() > 2 && times.is_sorted(), "{log}");
}
