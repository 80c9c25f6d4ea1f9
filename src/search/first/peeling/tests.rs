use super::*;
use crate::data::adjacency::Adjacency;
use crate::data::evidence::Evidence;
use crate::data::representation::Storage;
use crate::data::task::Demands;
use crate::search::budget::Supervisor;
use crate::support::meetings::Extent;
use crate::support::progress::Monitor;
use crate::verify::confirm_peeling;
use crate::{
    Graph, Options, Representation, Web, search, search_cubes, search_web, verify_graph, verify_web,
};
use fastrand::Rng;

fn random_pairs(count: usize, chance: f64, rng: &mut Rng) -> Vec<(usize, usize)> {
    (0..count).flat_map(|b| (0..b).map(move |a| (a, b))).filter(|_| rng.f64() < chance).collect()
}

/// Every construction, for each question that it serves, on graphs from empty to nearly complete multipartite.
fn for_each_peeling(seed: u64, graphs: usize, mut test: impl FnMut(&Task, Peeling, &Budget, &mut Rng)) {
    let options = Options::default();
    let monitor = Monitor::new(None);
    let rng = &mut Rng::with_seed(seed);
    let supervisor = Supervisor::new(&options, &monitor);
    let budget = &supervisor.budget();
    for turn in 0..graphs {
        let count = rng.usize(2..if turn % 10 == 0 { 200 } else { 40 });
        let sparse = rng.f64().powi(4);
        let parts = rng.usize(1..=count);
        let split = rng.usize(1..count);
        let mut pairs = random_pairs(count, if turn % 3 == 0 { 1.0 - sparse } else { sparse }, rng);
        pairs.retain(|(a, b)| a % parts != b % parts);
        let mut graph = Graph::new(count).unwrap();
        graph.add_edges(pairs).unwrap();
        let lists = || Adjacency::sorted(&graph, &monitor).unwrap();
        let web = Task::of_web(lists().across(split).unwrap(), split);
        let listed_web = web.part(&web.graph.vertices().collect::<Vec<_>>()).unwrap();
        for task in
            [Task::listed(lists(), Question::Boxes), Task::listed(lists(), Question::Cubes), web, listed_web]
        {
            let within_guarantee = match task.question {
                Question::Cubes => triples::by_triples(&task, budget),
                Question::Web { .. } => packings::by_fewer_species(&task, budget),
                _ => peel(&task, budget),
            };
            let within_guarantee = within_guarantee.ok().unwrap();
            assert!(within_guarantee.dimension() <= guaranteed(&task), "{graph:?} {:?}", task.question);
            test(&task, within_guarantee, budget, rng);
            test(&task, by_packings(&task, count, budget).ok().flatten().unwrap(), budget, rng);
        }
    }
}

fn axes(peeling: &Peeling) -> Vec<Vec<Extent>> {
    let axis = |at| (0..peeling.settled_in.len()).map(|vertex| peeling.extent(vertex, at)).collect();
    (0..peeling.dimension()).map(axis).collect()
}

fn meet_rightly(task: &Task, axes: &[Vec<Extent>]) -> bool {
    let mut pairs = task.graph.vertices().flat_map(|a| (0..a).map(move |b| (a, b)));
    pairs.all(|(a, b)| {
        let lies_before = |a: u32, b: u32| axes.iter().any(|axis| axis[a as usize].1 < axis[b as usize].0);
        if lies_before(a, b) || lies_before(b, a) { !task.must_meet(a, b) } else { !task.must_part(a, b) }
    })
}

/// By brute force.
fn is_right(task: &Task, peeling: &Peeling) -> bool {
    let axes = axes(peeling);
    let length = |side: &Extent| side.1 - side.0;
    let has_its_shapes = match task.question {
        Question::Cubes => axes.iter().flatten().all(|side| length(side) == length(&axes[0][0])),
        Question::Web { consumers } => {
            axes.iter().flat_map(|axis| &axis[consumers..]).all(|side| length(side) == 0)
        }
        _ => true,
    };
    has_its_shapes && meet_rightly(task, &axes)
}

fn is_confirmed(task: &Task, peeling: &Peeling) -> bool {
    let links = task.leanest().unwrap().graph;
    let names = task.graph.vertices().collect::<Vec<_>>();
    confirm_peeling(peeling, task.question, (&links, &names), &Monitor::new(None)).unwrap()
}

#[test]
fn peelings_and_their_axes_separate_exactly_the_pairs_that_must_be_apart() {
    for_each_peeling(6, 200, |task, peeling, budget, _| {
        assert!(is_right(task, &peeling) && is_confirmed(task, &peeling), "{peeling:?}");
        let axes = axes_of(&peeling, task, budget).ok().unwrap();
        let written: Vec<_> = axes.iter().map(|axis| axis.extents().to_vec()).collect();
        assert!(written.len() == peeling.dimension() && meet_rightly(task, &written), "{peeling:?}");
    });
}

#[test]
fn the_quick_check_confirms_no_peeling_that_brute_force_rejects() {
    let mut wrong = 0;
    for_each_peeling(8, 100, |task, peeling, _, rng| {
        for _ in 0..if task.vertex_count() < 40 { 12 } else { 2 } {
            let mut bad = peeling.clone();
            let layers = peeling.layers.len();
            let layer = &mut bad.layers[rng.usize(..layers)];
            let shapes = layer.shapes.len().checked_div(layer.dimension).unwrap_or(4) as u32;
            let touched = rng.usize(..layer.touched.len());
            match (rng.usize(..6), rng.choice(layer.shapes.iter_mut())) {
                (0, Some(side)) => side.1 += 1,
                (1, Some(side)) => side.0 = side.1,
                (2, Some(side)) => *side = (side.0 + 1, side.1 + 1),
                (3, _) => layer.touched[touched].shape = rng.u32(..shapes),
                (4, _) => drop(layer.touched.remove(touched)),
                _ => bad.settled_in[rng.usize(..task.vertex_count())] = rng.u32(..layers as u32),
            }
            if !is_right(task, &bad) {
                assert!(!is_confirmed(task, &bad), "{bad:?}");
                wrong += 1;
            }
        }
    });
    assert!(wrong > 2000, "{wrong}");
}

#[test]
fn a_resource_that_all_consumers_eat_costs_a_peeling_few_dimensions() {
    let count = 2000;
    let rng = &mut Rng::with_seed(9);
    let monitor = Monitor::new(None);
    let mut web = Web::new(count, count).unwrap();
    let diet = |consumer| [0, rng.usize(..count), rng.usize(..count)].map(|resource| (consumer, resource));
    web.add_links((0..count).flat_map(diet)).unwrap();
    let task = Task::of_web(Adjacency::sorted(web.links(), &monitor).unwrap(), count);
    let peeling = peel(&task, &Supervisor::new(&Options::default(), &monitor).budget()).ok().unwrap();
    assert!(peeling.dimension() < 20 && is_confirmed(&task, &peeling), "{}", peeling.dimension());
}

/// The same intervals, which the general check must then read one by one.
fn written_out(boxes: &Representation) -> Representation {
    let Storage::Peeled(peeling) = &boxes.storage else { panic!("it was overdue") };
    let storage = Storage::plain(boxes.vertex_count(), axes(peeling).concat());
    Representation::new(storage, Evidence::NONE, boxes.question)
}

#[test]
fn an_input_whose_first_answer_is_overdue_is_peeled() {
    let count = 3000;
    let rng = &mut Rng::with_seed(7);
    let mut graph = Graph::new(count).unwrap();
    let mut web = Web::new(count, count).unwrap();
    graph.add_edges(random_pairs(count, 0.01, rng)).unwrap();
    web.add_links(random_pairs(count, 0.02, rng)).unwrap();
    let [prompt, overdue] = [0.0, 1000.0].map(|now| {
        let clock = move || now;
        let mut options = Options::default().time_limit(100.0).effort(0.0);
        options.clock = Some(&clock);
        [search(&graph, &options), search_cubes(&graph, &options), search_web(&web, &options)]
            .map(Result::unwrap)
    });
    assert!(prompt.iter().all(|found| matches!(found.storage, Storage::Plain { .. })));
    assert!(
        overdue.iter().all(|found| (2..count / 4).contains(&found.dimension()) && found.lower_bound() >= 2)
    );
    let [boxes, cubes, niches] = overdue.each_ref().map(written_out);
    let options = Options::default();
    assert_eq!(verify_graph(&boxes, &graph, &options), Ok(()));
    assert_eq!(verify_graph(&cubes, &graph, &options), Ok(()));
    assert_eq!(verify_web(&niches, &web, &options), Ok(()));
}
