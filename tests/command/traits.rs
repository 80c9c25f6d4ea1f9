//! `--compare`, and tables of traits as people have them.

use crate::common::real;
use crate::harness::*;

const WEB: &str = "prey,predator\nred mite,wren\nmoth,wren\nmoth,shrike\nbee,shrike\naphid,ant\n";
const MASS: &str = "species,mass\nred mite,0.02\naphid,0.4\nmoth,90\nbee,300\n";
const BY_MASS: &str = "traits,size,predicted,overlap\nresource:mass,1,6,0.8333333333333334\n";

fn compared(table: &str, flags: &str) -> Run {
    Folder::with(&[("web.csv", WEB), ("t.csv", table)])
        .run(&format!("boxicity web.csv --niche --traits t.csv {flags}"))
}

#[test]
fn a_table_gives_one_result_however_it_was_kept() {
    let numbered = "\"\",species,mass,row\n1,red mite,0.02,1\n2,aphid,0.4,2\n3,moth,90,3\n4,bee,300,4\n";
    let sites = "site,species,mass\nn,red mite,0.02\nn,aphid,0.4\nn,moth,90\nn,bee,300\ns,bee,0.1\n";
    for (table, flags) in [
        (MASS.into(), ""),
        (numbered.into(), ""),
        (sites.into(), "--where site=n"),
        (MASS.replace("red mite", "red.mite"), ""),
        (MASS.replace("species,", "").replace(',', "\t"), ""),
        (format!("Masses\n{MASS}bee,300.0\nwren,NA\n"), ""),
        (format!("{MASS}wren,-999\nant,n.d.\n"), "--missing -999 --missing n.d."),
        (format!("{MASS}wren,9000\n"), "--trait resource:mass"),
    ] {
        let run = compared(&table, &format!("--compare 2 {flags}"));
        assert_eq!(run.out, BY_MASS, "{table}\n{run:?}");
    }
}

#[test]
fn a_fault_is_named_with_the_table_and_its_line() {
    for (table, flags, words) in [
        (MASS.replace("300", "-999"), "--compare 1", "t.csv: line 5: -999"),
        (MASS.replace("300", "300 mg"), "--compare 1", "t.csv: line 5: \"300 mg\" is no number"),
        (format!("{MASS}bee,2\n"), "--compare 1", "t.csv: line 6: \"bee\" is listed twice"),
        (
            MASS.replace("90", "9007199254740993").replace("300", "9007199254740992"),
            "--compare 1",
            "told apart",
        ),
        (
            MASS.replace("moth", "Moth").replace("bee", "bea"),
            "--fit 1",
            "(nearest: \"Moth\"), \"bee\" (nearest: \"bea\")",
        ),
        (
            format!("Names,Values\n{MASS}"),
            "--compare 1",
            "t.csv: line 2: both this and line 1 look like headers",
        ),
        (MASS.into(), "--compare 1 --trait weight", "t.csv: there is no column \"weight\""),
        (MASS.into(), "--fit 1 --trait consumer:mass", "--compare"),
        (MASS.into(), "--compare 1 --where site=n", "web.csv: line 1: there is no column"),
        (MASS.into(), "--compare 1 --shuffles 1000001", "limit"),
    ] {
        let run = compared(&table, flags);
        assert!(run.status == 2 && run.out.is_empty() && run.err.contains(words), "{table}\n{run:?}");
    }
    let negative = compared(&MASS.replace("0.02", "-99"), "--compare 1 --missing ''");
    assert_eq!(negative.out, BY_MASS);
}

#[test]
fn gaps_are_counted_and_a_fit_can_leave_them_out() {
    let table = "species,kind,mass\nred mite,a z,0.02\naphid,b,0.4\nmoth,a\u{a0}z,90\nbee,c,\n";
    let run = compared(table, "--compare 1");
    assert!(run.out.contains("resource:kind,1,6,") && run.err.contains("4 lack \"mass\""), "{run:?}");
    let fit = &compared(table, "--fit 1 --skip-invalid --json").answers()[0];
    assert_eq!((&fit["resources"], &fit["false_pairs"]), (&3.into(), &1.into()));
    assert_eq!(fit["trait_ranges"][0], serde_json::json!([[0.02, 90.0]]));
}

#[test]
fn a_matrix_keeps_the_species_with_no_link_where_they_can_be_predicted() {
    let folder = Folder::with(&[
        ("web.csv", ",wren\nmite,1\nmoth,0\nbee,1\n"),
        ("t.csv", "name,mass\nmite,1\nmoth,5\nbee,9\n"),
    ]);
    let fit =
        |axes| folder.out(&format!("boxicity web.csv --niche --format matrix --traits t.csv --fit {axes}"));
    assert!(
        fit(1).contains("1 false pair") && !fit(1).contains("left out") && !fit(1).contains("better fit")
    );
    assert!(fit(2).contains("left out: \"moth\""));
}

#[test]
fn a_figure_says_only_what_is_true_of_it() {
    let table =
        "species,kind,mass,legs\nred mite,mite,0.02,8\naphid,bug,0.4,5\nmoth,moth,90,6\nbee,bee,300,6\n";
    let svg = compared(table, "--fit 2 --colour-by kind --svg").out;
    assert!(
        roxmltree::Document::parse(&svg).is_ok() && !svg.contains("red line") && !svg.contains("no measured")
    );
    assert!([">0.1<", ">100<", ">5.5<", ">bug<"].iter().all(|text| svg.contains(text)), "{svg}");
    assert!(!compared(table, "--fit 2 --title '' --svg").out.contains("rectangle holds"));
}

#[test]
fn the_pond_gives_the_table_that_every_language_does() {
    let (examples, folder) = (concat!(env!("CARGO_MANIFEST_DIR"), "/examples"), Folder::with(&[]));
    let line = format!(
        "boxicity {examples}/pond.csv --niche --traits {examples}/pond-mass.csv --compare 2 --shuffles 99"
    );
    assert_eq!(folder.out(&line), include_str!("../data/pond-compared.csv"));
}

/// The overlaps are those of `tests/reference/trait_overlap.py`.
#[test]
#[ignore = "it needs other people's data"]
fn published_webs_give_their_overlaps() {
    let andes = "andes-birds.txt --traits andes-plants.txt --where Country=Peru";
    for (web, traits, expected) in [
        ("peru2-web.txt", andes, &["0.4551", "0.6361", "0.7350"][..]),
        (
            "baltic-web.csv",
            "baltic-traits.csv --trait bodymass --trait metabolic_type",
            &["0.5842", "0.7919", "0.8252"],
        ),
        (
            "iceland-web.csv",
            "iceland-traits.csv --trait bodymass --trait movement_type",
            &["0.8679", "0.9262", "0.9293"],
        ),
        (
            "alford-web.csv",
            "alford-traits.csv --trait mass.mean.g. --trait metabolic.type",
            &["0.7801", "0.8907", "0.9483"],
        ),
        ("tuesday-web.csv", "tuesday-traits.csv --trait M", &["0.6708", "0.9150"]),
    ] {
        let path = real::path(&format!("traits/{web}"));
        let line = format!(
            "cd {:?} && boxicity {web} --niche --traits {traits} --compare 3",
            path.parent().unwrap()
        );
        let out = Folder::with(&[]).out(&line);
        let mut rows: Vec<Vec<&str>> = out.lines().skip(1).map(|row| row.split(',').collect()).collect();
        rows.dedup_by_key(|row| row[1]);
        let best: Vec<_> = rows.iter().map(|row| format!("{:.4}", row[3].parse::<f64>().unwrap())).collect();
        assert_eq!(best, expected, "{web}");
    }
}
