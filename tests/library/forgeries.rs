//! Saved answers that are false. Both checkers refuse them, and every rule of each is needed for one.

use crate::answers::{kept_files, python_verdicts, text_of};
use crate::common::families;
use boxicity::*;
use fastrand::Rng;
use serde_json::{Value, json};
use std::collections::BTreeSet;

/// How many rules each checker states, so that none can go unnoticed.
const PYTHON_RULES: usize = 65;
const RUST_RULES: usize = 49;

fn all_kept() -> Vec<(String, Vec<u8>)> {
    [1, 2, 3].map(kept_files).concat()
}

fn kept(name: &str) -> Value {
    serde_json::from_slice(&all_kept().into_iter().find(|file| file.0 == name).unwrap().1).unwrap()
}

fn changed(name: &str, pointer: &str, change: impl FnOnce(&mut Value)) -> Value {
    let mut answer = kept(name);
    change(answer.pointer_mut(pointer).unwrap());
    answer
}

fn list(value: &mut Value) -> &mut Vec<Value> {
    value.as_array_mut().unwrap()
}

/// The answer's proof with true boxes for each graph that has one edge more or fewer, and needs fewer dimensions.
fn on_easier_graphs(answer: &Value) -> Vec<Value> {
    let count = answer["graph"]["vertices"].as_u64().unwrap() as usize;
    let edges: Vec<(usize, usize)> = serde_json::from_value(answer["graph"]["edges"].clone()).unwrap();
    let forge = |(a, b)| {
        let mut toggled: Vec<_> =
            edges.iter().copied().filter(|&edge| edge != (a, b) && edge != (b, a)).collect();
        toggled.extend((toggled.len() == edges.len()).then_some((a, b)));
        let (graph, search) = (
            families::graph(count, &toggled),
            if answer["question"] == "cubes" { search_cubes } else { search },
        );
        let boxes = search(&graph, &Options::default().effort(0.001)).unwrap();
        let is_easier = (boxes.dimension() as u64) < answer["lower_bound"].as_u64().unwrap();
        let mut forged: Value = serde_json::from_slice(&text_of(Input::Graph(graph), boxes)).unwrap();
        (forged["proof"], forged["lower_bound"]) = (answer["proof"].clone(), answer["lower_bound"].clone());
        is_easier.then_some(forged)
    };
    (0..count).flat_map(|a| (0..a).map(move |b| (a, b))).filter_map(forge).collect()
}

/// Each of these is certainly false.
fn forgeries() -> Vec<Value> {
    const CLAIM: &str = "/proof/refutation";
    let mut all = Vec::new();
    for (name, _) in all_kept().into_iter().filter(|file| file.0 != "none") {
        let raise = |bound: &mut Value| *bound = json!(bound.as_u64().unwrap() + 1);
        all.push(changed(&name, "/lower_bound", raise));
        all.push(changed(&name, "", |answer| {
            ["/lower_bound", "/proof/bound"].into_iter().for_each(|at| raise(answer.pointer_mut(at).unwrap()))
        }));
        if kept(&name)["boxes"].is_array() {
            all.push(changed(&name, "/boxes/0/0", |side| *side = json!([-9, -9])));
        }
    }
    for name in ["refuted_core", "join", "induced_cycle", "not_interval", "star"] {
        let easier = on_easier_graphs(&kept(name));
        assert!(!easier.is_empty(), "{name}");
        all.extend(easier);
    }
    all.extend([
        changed("induced_cycle", "/proof/vertices", |cycle| list(cycle).swap(0, 1)),
        changed("induced_cycle", "/proof/vertices/0", |vertex| *vertex = json!(6)),
        changed("induced_cycle", "/proof/vertices", |cycle| {
            *cycle = json!([cycle[0], cycle[1], cycle[0], cycle[1]])
        }),
        changed("refuted_orders", CLAIM, |claim| claim["pairs"][1] = claim["pairs"][0].clone()),
        // The first path makes a detour along the second. Each has four vertices.
        changed("apart_paths", "/proof", |proof| {
            let first = proof["window"].as_u64().unwrap() as usize;
            let detour = [0, 5, 6, 5].map(|at| proof["vertices"][first + at].clone());
            list(&mut proof["vertices"]).splice(first..first, detour);
        }),
        changed("cocktail_party", "/proof/vertices", |party| list(party).swap(1, 2)),
        changed("crossed_pairs", "/proof/kind", |kind| *kind = json!("cocktail_party")),
        changed("not_interval", "/proof", |proof| {
            *proof = json!({"kind": "not_interval", "bound": 2, "vertices": [0, 1]})
        }),
        changed("web", "/boxes", |boxes| list(boxes).last_mut().unwrap()[0] = json!([0, 1])),
        changed("star", "/question", |question| *question = json!("boxes")),
        changed("cubes_refuted", "/question", |question| *question = json!("boxes")),
        changed("refuted_core", CLAIM, |claim| _ = list(&mut claim["lemmas"]).pop()),
        changed("refuted_core", CLAIM, |claim| _ = list(&mut claim["lemmas"]).remove(0)),
        changed("refuted_core", CLAIM, |claim| claim["lemmas"][0][0] = json!([])),
        changed("refuted_core", CLAIM, |claim| claim["lemmas"][0][0][0] = json!(1_000_000)),
        changed("refuted_core", CLAIM, |claim| claim["lemmas"][0][1][0] = json!(1_000_000)),
        changed("refuted_core", CLAIM, |claim| claim["cycles"][0] = json!([0])),
        changed("refuted_core", CLAIM, |claim| claim["cycles"][0][0] = json!(1_000_000)),
        changed("refuted_core", CLAIM, |claim| claim["party"] = json!(2)),
        changed("refuted_core", CLAIM, |claim| claim["dimension"] = json!(20)),
    ]);
    all.extend([
        changed("refuted_orders", CLAIM, |claim| {
            claim["ordered"] = json!(vec![claim["ordered"][0].clone(); 65])
        }),
        changed("refuted_core", CLAIM, |claim| list(&mut claim["lemmas"][0]).push(json!([]))),
        changed("join", "/proof/parts", |parts| {
            list(parts).push(json!({"kind": "none", "bound": 0, "vertices": []}))
        }),
        changed("induced_cycle", "/proof/vertices", |cycle| *cycle = json!(vec![0; 9000])),
        changed("cocktail_party", "/proof/kind", |kind| *kind = json!("standard_example")),
        changed("standard_example", "/proof/kind", |kind| *kind = json!("cocktail_party")),
        changed("standard_example", "/proof/vertices", |pairs| list(pairs).swap(0, 1)),
        changed("standard_example", "/proof", |proof| {
            *proof = json!({"kind": "join", "bound": proof["bound"], "parts": [proof]})
        }),
        changed("standard_example", "/orders/0", |order| list(order).reverse()),
        changed("standard_example", "/orders/0", |order| order[0] = order[1].clone()),
        changed("chain", "", |answer| (answer["orders"], answer["dimension"]) = (json!([]), json!(0))),
        changed("order_refuted", CLAIM, |claim| list(&mut claim["cycles"]).push(json!([0, 1]))),
        changed("order_refuted", CLAIM, |claim| claim["ordered"] = json!([claim["pairs"][0][0]])),
        changed("order_refuted", "/version", |version| *version = json!(1)),
        serde_json::from_str(include_str!("../data/odd-answers/empty-dim5.json")).unwrap(),
    ]);
    [all, forged_symmetries(), forged_chains(), forged_orders()].concat()
}

fn forged_orders() -> Vec<Value> {
    let image = |change: &dyn Fn(&mut Value)| {
        changed("order_symmetry", "/proof/refutation/lemmas", |lemmas| {
            change(list(lemmas).iter_mut().find(|lemma| lemma[2].is_array()).unwrap())
        })
    };
    vec![
        // Elements that stand as twins, or as a chain, though a cover between them is not given.
        changed("standard_example", "/order/pairs", |pairs| _ = list(pairs).pop()),
        changed("chain", "/order/pairs", |pairs| list(pairs).clear()),
        changed("order_ring", "/proof/vertices", |pairs| list(pairs).swap(0, 1)),
        changed("order_ring", "/proof/vertices", |pairs| _ = list(pairs).drain(..2)),
        changed("order_ring", "/proof/kind", |kind| *kind = json!("crossed_ring")),
        changed("order_ring", "/version", |version| *version = json!(2)),
        changed("order_symmetry", "/version", |version| *version = json!(2)),
        changed("order_symmetry", "/proof/refutation/symmetry/permutations/0", |images| {
            list(images).reverse()
        }),
        // The mirror image, which an order does not have.
        image(&|lemma| {
            list(&mut lemma[0]).iter_mut().for_each(|literal| *literal = json!(literal.as_i64().unwrap() - 1))
        }),
    ]
}

fn forged_chains() -> Vec<Value> {
    let mut all = vec![
        // The manual's 14 arcs are a closed chain of 7 pairs in 3 half-turns, but two dimensions are enough for them.
        serde_json::from_str(include_str!("../data/odd-answers/loose-chain.json")).unwrap(),
        // The last pair has changed places with the first, so the chain takes more half-turns than it states.
        changed("snug_chain", "/proof", |proof| {
            for field in ["vertices", "arcs"] {
                let entries = list(&mut proof[field]);
                let last = entries.len() - 2;
                entries.swap(0, last);
                entries.swap(1, last + 1);
            }
        }),
        changed("snug_chain", "/proof/arcs", |arcs| _ = list(arcs).pop()),
        changed("snug_chain", "/version", |version| *version = json!(2)),
        changed("band", "/version", |version| *version = json!(2)),
    ];
    // Too few half-turns, with the bound that would follow.
    for name in ["snug_chain", "band"] {
        all.push(changed(name, "", |answer| {
            let window = answer["proof"]["window"].as_u64().unwrap() as usize - 1;
            let bound = (list(&mut answer["proof"]["vertices"]).len() / 2).div_ceil(window);
            let staircases = list(&mut answer["folds"]["staircases"]);
            staircases.resize(bound, staircases[0].clone());
            for at in ["/dimension", "/lower_bound", "/proof/bound"] {
                *answer.pointer_mut(at).unwrap() = json!(bound);
            }
            answer["proof"]["window"] = json!(window);
        }));
    }
    // Arcs that are not those of the graph.
    let easier = on_easier_graphs(&kept("snug_chain"));
    assert!(!easier.is_empty());
    all.extend(easier);
    all
}

fn forged_symmetries() -> Vec<Value> {
    let claim = |change: &dyn Fn(&mut Value)| changed("symmetry", "/proof/refutation", change);
    let symmetry = |change: &dyn Fn(&mut Value)| claim(&|claim| change(&mut claim["symmetry"]));
    let image = |change: &dyn Fn(&mut Value)| {
        claim(&|claim| {
            change(list(&mut claim["lemmas"]).iter_mut().find(|lemma| lemma[2][0].is_u64()).unwrap())
        })
    };
    let mut all = vec![
        // An ordered vertex that is not permuted, by which a cubicity of 2 passes for 3.
        serde_json::from_str(include_str!("../data/odd-answers/forged-cubes.json")).unwrap(),
        claim(&|claim| claim["party"] = json!(1)),
        symmetry(&|saved| saved["permutations"] = json!(vec![saved["permutations"][0].clone(); 65])),
        symmetry(&|saved| saved["vertices"][0] = saved["vertices"][1].clone()),
        symmetry(&|saved| *saved = json!({"vertices": [], "permutations": []})),
        symmetry(&|saved| saved["permutations"][0][0] = saved["permutations"][0][1].clone()),
        // A permutation that is no automorphism.
        symmetry(&|saved| list(&mut saved["permutations"][0]).swap(0, 1)),
        // An image of a set that was never proved.
        image(&|lemma| _ = list(&mut lemma[0]).pop()),
        image(&|lemma| lemma[2][0] = json!(99)),
        // Sets that were proved for fewer dimensions.
        changed("symmetry", "", |answer| {
            list(&mut answer["boxes"]).iter_mut().for_each(|sides| list(sides).push(json!([0, 0])));
            for at in ["/dimension", "/lower_bound", "/proof/bound", "/proof/refutation/dimension"] {
                *answer.pointer_mut(at).unwrap() = json!(answer.pointer(at).unwrap().as_u64().unwrap() + 1);
            }
        }),
    ];
    // The clauses that sort the dimensions, and those about a sorted dimension, as sources of images.
    all.extend((1..100).map(|source| claim(&|claim| claim["lemmas"] = json!([[[], [source], []]]))));
    all
}

/// One small change somewhere in the value, which may happen to leave it true.
fn disturb(value: &mut Value, rng: &mut Rng) {
    if rng.u8(..40) == 0 {
        let odd = [
            json!(null),
            json!(true),
            json!(-1),
            json!(1.5),
            json!(u64::MAX),
            json!("1"),
            json!([]),
            json!({}),
            json!([value]),
        ];
        return *value = rng.choice(odd).unwrap();
    }
    match value {
        Value::Object(fields) if rng.u8(..20) == 0 => {
            let name = rng
                .choice(["window", "vertices", "labels", "parts", "cycle", "web", "orders", "other"])
                .unwrap();
            if fields.remove(name).is_none() {
                fields.insert(name.into(), if rng.bool() { json!([]) } else { json!(0) });
            }
        }
        Value::Number(number) => *value = json!((number.as_f64().unwrap() as i64 + rng.i64(-3..=3)).max(0)),
        Value::Array(items) if !items.is_empty() => {
            let (at, other) = (rng.usize(..items.len()), rng.usize(..items.len()));
            match rng.u8(..8) {
                0 => _ = items.remove(at),
                1 => items.swap(at, other),
                2 => items[at] = items[other].clone(),
                _ => disturb(&mut items[at], rng),
            }
        }
        Value::Object(fields) => {
            let at = rng.usize(..fields.len());
            disturb(fields.values_mut().nth(at).unwrap(), rng);
        }
        _ => {}
    }
}

fn verdict(text: &[u8]) -> std::result::Result<[usize; 2], String> {
    let answer = Answer::from_bytes(text, &Options::default()).map_err(|error| error.to_string())?;
    Ok([answer.boxes().lower_bound(), answer.boxes().dimension()])
}

#[test]
fn both_checkers_refuse_every_forgery_and_each_rule_stops_one() {
    let (mut answers, rng) = (forgeries(), &mut Rng::with_seed(90));
    let certain = answers.len();
    for (name, _) in all_kept() {
        let original = kept(&name);
        for round in 0..if name.ends_with("symmetry") { 200 } else { 500 } {
            let mut answer = original.clone();
            disturb(if round % 3 == 0 { &mut answer } else { &mut answer["proof"] }, rng);
            answers.extend((answer != original).then_some(answer));
        }
    }
    let texts: Vec<Vec<u8>> = answers.iter().map(|answer| answer.to_string().into()).collect();
    let (mut causes, mut rules) = (String::new(), BTreeSet::new());
    for (at, (text, (status, rule, words))) in texts.iter().zip(python_verdicts(&texts)).enumerate() {
        match verdict(text) {
            Ok([lower, upper]) => {
                assert!(at >= certain && status == 0 && lower <= upper, "{words}: {}", answers[at])
            }
            Err(cause) => {
                assert!(status != 0, "{cause}: {}", answers[at]);
                causes += &cause;
            }
        }
        rules.insert(rule);
    }
    // A rule that is taken out, or can never fail, is then missing here.
    let python = (1..).zip(
        include_str!("../../examples/check_answer.py").lines().take_while(|line| !line.starts_with("# 4.")),
    );
    let stated: Vec<_> = python
        .filter(|(_, line)| {
            line.trim_start().starts_with("require(")
                || line.contains("raise Unproved(\"")
                || line.contains("raise Unproved(f\"")
        })
        .collect();
    let idle: Vec<_> = stated.iter().filter(|(number, _)| !rules.contains(number)).collect();
    assert!(idle.is_empty() && stated.len() == PYTHON_RULES, "{} {idle:#?}", stated.len());
    let rust = [
        include_str!("../../src/proof/mod.rs"),
        include_str!("../../src/proof/rules.rs"),
        include_str!("../../src/proof/pairs.rs"),
        include_str!("../../src/proof/lemmas.rs"),
        include_str!("../../src/proof/images.rs"),
    ]
    .concat();
    let faults: BTreeSet<&str> =
        rust.split('"').skip(1).step_by(2).filter(|fault| !fault.starts_with("literals")).collect();
    let idle: Vec<_> = faults.iter().filter(|fault| !causes.contains(**fault)).collect();
    assert!(idle.is_empty() && faults.len() == RUST_RULES, "{} {idle:#?}", faults.len());
}
