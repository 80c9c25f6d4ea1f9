//! Algorithms 1 and 2 against the paper as written.

use crate::arcs::awkward_model;
use crate::common::brute::Matrix;
use crate::common::families;
use crate::common::paper::{self, Numbering};
use boxicity::*;
use fastrand::Rng;

fn count(model: &ArcModel, options: Options) -> Result<usize> {
    bounds(model, &options).map(|bounds| bounds.upper)
}

#[test]
fn counts_equal_the_papers_at_the_same_cut() {
    let (rng, mut suitable, mut unsuitable) = (&mut Rng::with_seed(30), 0, 0);
    for _ in 0..20_000 {
        let model = awkward_model(rng, 30);
        let p = rng.i64(0..2 * model.circumference() as i64) as f64 / 2.0;
        let numbering = Numbering::new(&model, p, |_| true);
        assert!(numbering.is_bi_consecutive());
        assert_eq!(numbering.colours(), numbering.colours_by_definition());
        if Matrix::from_model(&model).is_interval() {
            continue;
        }
        let at_p = Options::default().cut(p);
        assert_eq!(count(&model, at_p.method(Method::Algorithm1)), Ok(paper::algorithm_1(&model, p)));
        let expected = paper::algorithm_2(&model, p).ok_or(Error::NoSuitablePoint);
        assert_eq!(count(&model, at_p.method(Method::Algorithm2)), expected, "{p} {model:?}");
        *(if expected.is_ok() { &mut suitable } else { &mut unsuitable }) += 1;
    }
    assert!(suitable > 1000 && unsuitable > 1000, "{suitable} {unsuitable}");
}

#[test]
fn algorithm_2_finds_a_point_whenever_there_is_one() {
    let (rng, mut refused) = (&mut Rng::with_seed(31), 0);
    for _ in 0..3000 {
        let arcs: Vec<_> = (0..rng.usize(4..14)).map(|_| (rng.i64(0..40), rng.i64(0..40))).collect();
        let model = families::model(40, Ends::Closed, &arcs);
        let has_point = (0..80).any(|p| paper::algorithm_2(&model, f64::from(p) / 2.0).is_some());
        let found = count(&model, Options::default().method(Method::Algorithm2));
        assert_eq!(found.is_ok(), has_point || Matrix::from_model(&model).is_interval(), "{model:?}");
        refused += usize::from(found.is_err());
    }
    assert!(refused > 50, "{refused}");
}

#[test]
fn co_bipartite_models_get_the_papers_exact_answer() {
    let rng = &mut Rng::with_seed(32);
    for _ in 0..3000 {
        let (p, apart) = (rng.i64(0..100), rng.i64(1..100));
        let through = |point: i64, rng: &mut Rng| (point - rng.i64(0..50), point + rng.i64(0..50));
        let arcs: Vec<_> = (0..rng.i64(2..40)).map(|v| through(p + v % 2 * apart, rng)).collect();
        let model = families::model(100, Ends::Closed, &arcs);
        let exact = Numbering::new(&model, p as f64, |_| true).colours();
        let both = Ok(Bounds { lower: exact, upper: exact });
        assert_eq!(bounds(&model, &Options::default()), both);
        assert_eq!(bounds_graph(&Matrix::from_model(&model).graph(), &Options::default()), both);
    }
}
