//! `--niche-overlap`.

use crate::harness::*;
use serde_json::json;

/// Hares and voles eat grass, foxes eat both, and owls eat voles and other owls.
#[test]
fn consumers_are_joined_when_they_share_a_resource() {
    let links = [
        ("grass", "hare"),
        ("grass", "vole"),
        ("hare", "fox"),
        ("vole", "fox"),
        ("vole", "owl"),
        ("owl", "owl"),
    ];
    let rows = |write: fn(&str, &str) -> String| {
        links.iter().map(|(food, eater)| write(food, eater)).collect::<String>()
    };
    for (name, content, flags, roles) in [
        (
            "a.txt",
            rows(|food, eater| format!("{food} {eater}\n")),
            "",
            "the first of a pair is eaten by the second",
        ),
        (
            "a.txt",
            rows(|food, eater| format!("{eater} {food}\n")),
            "--reverse",
            "the second is eaten by the first",
        ),
        (
            "a.csv",
            format!("Predator,Prey\n{}", rows(|food, eater| format!("{eater},{food}\n"))),
            "",
            "\"Prey\" is eaten by column \"Predator\"",
        ),
        (
            "a.dot",
            format!("digraph {{ {} }}", rows(|food, eater| format!("{food} -> {eater}\n"))),
            "",
            "tail is eaten by its head",
        ),
        (
            "a.csv",
            ",hare,vole,fox,owl\ngrass,1,1,0,0\nhare,0,0,1,0\nvole,0,0,1,1\nowl,0,0,0,1\nfox,0,0,0,0\n"
                .into(),
            "",
            "the row is eaten by the column",
        ),
    ] {
        let answer = answer(name, &content, &format!("--niche-overlap {flags}"));
        let name_of = |vertex: usize| answer["labels"][vertex].as_str().unwrap();
        let mut met: Vec<_> = pairs(&answer)
            .into_iter()
            .map(|(u, v)| [name_of(u).min(name_of(v)), name_of(u).max(name_of(v))])
            .collect();
        met.sort_unstable();
        assert_eq!(
            (&answer["vertices"], met),
            (&json!(4), vec![["fox", "owl"], ["hare", "vole"]]),
            "{content}"
        );
        assert!(run(name, &content, &format!("--niche-overlap {flags}")).out.contains(roles), "{content}");
    }
}

#[test]
fn a_web_needs_a_direction() {
    assert_refused("a.dot", "graph { a -- b }", "--niche-overlap", &["no direction"]);
    assert_refused("a.g6", "Cl", "--niche-overlap", &["no direction"]);
    assert_refused("a.bed", "c\t1\t2\n", "--niche-overlap", &["does not apply"]);
}
