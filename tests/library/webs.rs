//! Boxes and points for food webs, against brute force and planted answers.

use crate::common::rounds;
use crate::common::webs::Diets;
use boxicity::*;
use fastrand::Rng;

fn searched(diets: &Diets, options: &Options) -> [usize; 2] {
    let niche = search_web(&diets.web(), options).unwrap();
    diets.assert_represented_by(&niche);
    let found = [niche.lower_bound(), niche.dimension()];
    Answer::new(Input::Web(diets.web()), niche, options).unwrap();
    found
}

/// They include empty and complete webs, and species with no link.
#[test]
fn small_webs_get_the_dimension_that_brute_force_finds() {
    let (rng, mut seen) = (&mut Rng::with_seed(70), [0; 4]);
    for round in 0..rounds(400, 3000) {
        let (consumers, resources) = if round % 2 == 0 { (rng.usize(..7), rng.usize(..6)) } else { (10, 6) };
        let diets = Diets::coin_flips(consumers, resources, 1.1 * rng.f64(), rng);
        let dimension = diets.dimension();
        assert_eq!(searched(&diets, &Options::default().seed(rng.u64(..))), [dimension; 2], "{diets:?}");
        seen[dimension] += 1;
    }
    assert!(!seen.contains(&0), "{seen:?}");
}

#[test]
fn planted_webs_are_found_again() {
    let rng = &mut Rng::with_seed(71);
    for (each, dimension, longest) in [(40, 1, 0.4), (300, 1, 0.2), (30, 2, 0.7), (100, 2, 0.5), (50, 3, 1.2)]
    {
        let [lower, upper] =
            searched(&Diets::planted(each, dimension, longest, rng), &Options::default().threads(2));
        assert!(upper == dimension && lower >= dimension.min(2), "{each} in {dimension}: {lower} to {upper}");
    }
}

#[test]
fn a_link_out_of_range_is_refused_and_adds_nothing() {
    let mut web = Web::new(2, 3).unwrap();
    assert_eq!(
        web.add_links([(0, 2), (2, 0)]),
        Err(Error::SpeciesOutOfRange { what: "consumer", index: 2, count: 2 })
    );
    assert!(web.links().edges().is_empty() && Web::new(MAX_VERTICES, 1).is_err());
}

/// Runs of three round a circle, and two of Tucker's long obstructions. Each is too large for the solver.
#[test]
fn a_long_obstruction_settles_one_dimension() {
    let count = 700;
    let path = || (1..count - 1).map(|at| vec![at - 1, at]);
    let circle = (0..count).map(|at| Vec::from_iter((at..at + 3).map(|at| at % count))).collect();
    let with_two =
        path().chain([(1..count).collect(), (0..count - 2).chain([count - 1]).collect()]).collect();
    let with_one = path().chain([(1..count - 2).chain([count - 1]).collect()]).collect();
    let save = |diets: Vec<Vec<usize>>| {
        let mut web = Web::new(diets.len(), count).unwrap();
        web.add_links(
            diets
                .iter()
                .enumerate()
                .flat_map(|(consumer, diet)| diet.iter().map(move |&food| (consumer, food))),
        )
        .unwrap();
        let niche = search_web(&web, &Options::default().effort(0.0).at_most(1)).unwrap();
        assert_eq!(niche.bounds().at_most(1), Some(false));
        crate::answers::text_of(Input::Web(web), niche)
    };
    assert!(crate::answers::assert_confirmed(&[circle, with_two, with_one].map(save)).contains("band"));
}
