//! `--fit` and `--traits`.

use crate::harness::*;
use serde_json::Value;

const WEB: &str = "prey,predator\nroach,pike\ncarp,pike\nperch,otter\n";

#[test]
fn a_fit_never_passes_for_an_exact_answer() {
    let fit = answer("a.g6", "Cl", "--fit 1");
    assert_eq!((pairs(&fit).len(), &fit["false_pairs"], fit["overlap"].as_f64()), (5, &1.into(), Some(0.8)));
    assert!(fit["dimension"].is_null() && fit["optimal"] != true, "{fit}");
    assert!(run("a.g6", "Cl", "--fit 1 --csv").out.contains("fit_low"));
    let folder = Folder::with(&[("a.g6", "Cl")]);
    folder.assert_fails("boxicity a.g6 --fit 1 --save a.json", 2, "--save");
    folder.assert_fails("boxicity a.g6 --fit 0", 2, "dimension");
}

#[test]
fn traits_are_fixed_dimensions_and_bad_ones_get_their_cause() {
    let fit = |table: &str, dimension| {
        Folder::with(&[("web.csv", WEB), ("traits.csv", table)])
            .run(&format!("boxicity web.csv --niche --fit {dimension} --traits traits.csv --json"))
    };
    let false_pairs =
        |table: &str, dimension| -> Value { fit(table, dimension).answers()[0]["false_pairs"].clone() };
    let masses = "species,mass\nroach,30\nperch,200.5\ncarp,900\npike,2000\n";
    assert_eq!([false_pairs(masses, 1), false_pairs(masses, 2)], [1, 0]);
    assert_eq!(false_pairs(&masses.replace(',', ";").replace('.', ",").replace('\n', "\r\n"), 1), 1);
    assert_eq!(false_pairs("mass,species\n30,roach\n200,perch\n900,carp\n", 1), 1);
    for (table, cause) in [
        (masses.replace("carp,900\n", ""), "carp"),
        (masses.replace("900", "heavy"), "heavy"),
        (format!("{masses}carp,1\n"), "carp"),
        ("species,mass,depth\nroach,1,1\nperch,2,2\ncarp,4,4\n".into(), "traits"),
    ] {
        let run = fit(&table, 1);
        assert!(run.status == 2 && run.err.contains(cause), "{run:?}");
    }
}
