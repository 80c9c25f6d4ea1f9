//! `--svg`.

use crate::harness::*;
use roxmltree::{Document, Node};

fn texts(picture: &Document) -> Vec<String> {
    let elements = picture.descendants().filter(|node| node.has_tag_name("text"));
    elements.filter_map(|node| node.text().map(String::from)).collect()
}

/// The coloured element that has this title.
fn titled<'a>(picture: &'a Document, tag: &str, title: &str) -> Node<'a, 'a> {
    let is_titled = |node: &Node| node.first_element_child().and_then(|child| child.text()) == Some(title);
    picture.descendants().rfind(|node| node.has_tag_name(tag) && is_titled(node)).unwrap()
}

#[test]
fn rectangles_meet_as_the_arcs_do_and_share_their_colours() {
    let names = ["<script>", "a & b", "\"c\"", "d", "aside"];
    let file = "name,start,end\n<script>,5,12\na & b,11,18\n\"\"\"c\"\"\",17,23\nd,22,6\naside,8,9\n";
    let svg = run("a.csv", file, "--circle 24 --svg").out;
    let picture = Document::parse(&svg).unwrap();
    let rectangles = names.map(|name| titled(&picture, "rect", name));
    for (name, rectangle) in names.iter().zip(rectangles) {
        assert_eq!(
            rectangle.attribute("fill").unwrap(),
            titled(&picture, "path", name).attribute("stroke").unwrap()
        );
    }
    let number = |v: usize, name| rectangles[v].attribute(name).unwrap().parse::<f64>().unwrap();
    let reaches = |u, v| {
        number(u, "x") + number(u, "width") > number(v, "x")
            && number(u, "y") + number(u, "height") > number(v, "y")
    };
    let pairs = (0..5).flat_map(|u| (u + 1..5).map(move |v| (u, v)));
    assert!(pairs.filter(|&(u, v)| reaches(u, v) && reaches(v, u)).eq([
        (0, 1),
        (0, 3),
        (0, 4),
        (1, 2),
        (2, 3)
    ]));
    assert!(texts(&picture).contains(&"★ <script>".into()) && texts(&picture).contains(&"aside".into()));
}

#[test]
fn a_large_answer_is_cut_down_and_says_so() {
    let rows: String = (0..500).map(|v| format!("\x01{v},{v},{}\n", v + 249)).collect();
    let svg = run("a.csv", format!("name,start,end\n{rows}"), "--circle 500 --svg").out;
    let texts = texts(&Document::parse(&svg).unwrap());
    assert!(texts.iter().any(|text| text.contains("of 500 and 6 of 250 dimensions")), "{texts:?}");
}

#[test]
fn the_smallest_graphs_are_drawn() {
    for graph in ["?", "@", "A_", "A?"] {
        let svg = run("a.g6", graph, "--svg").out;
        assert!(Document::parse(&svg).is_ok() && !svg.contains("NaN"), "{svg}");
    }
}

#[test]
fn the_picture_goes_to_a_file_but_never_over_the_input() {
    let folder = tempfile::tempdir().unwrap();
    let (input, output) = (folder.path().join("a.g6"), folder.path().join("a.svg"));
    std::fs::write(&input, "Cl\n").unwrap();
    let draw = |to| command().arg(&input).arg("--svg").arg(to).output().unwrap().status.code();
    assert_eq!((draw(&input), draw(&output)), (Some(2), Some(0)));
    assert_eq!(std::fs::read_to_string(&output).unwrap(), run_path(&input, "--svg").out);
    assert_refused("a.g6", "Cl\nCl\n", "--svg", &["several graphs"]);
}

/// The names of the nodes that each line joins, from below. No line may come near any other node.
fn hasse_lines(svg: &str) -> Vec<(String, String)> {
    let picture = Document::parse(svg).unwrap();
    let number = |node: &Node, name| node.attribute(name).unwrap().parse::<f64>().unwrap();
    let circles = picture.descendants().filter(|node| node.has_tag_name("circle"));
    let name = |node: Node| node.first_element_child().unwrap().text().unwrap_or_default().to_owned();
    let nodes: Vec<_> = circles.map(|node| (number(&node, "cx"), number(&node, "cy"), name(node))).collect();
    let line = |path: Node| {
        let numbers = path.attribute("d").unwrap().split(['M', 'L', ' ']).flat_map(str::parse);
        let [x, y, to_x, to_y] = numbers.collect::<Vec<f64>>()[..] else { panic!() };
        let is_near = |node: &&(f64, f64, String)| {
            let along = (0..=400).map(|step| f64::from(step) / 400.0);
            along
                .map(|share| (x + share * (to_x - x) - node.0).hypot(y + share * (to_y - y) - node.1))
                .any(|gap| gap < 6.0)
        };
        let mut touched: Vec<_> = nodes.iter().filter(is_near).collect();
        touched.sort_by(|a, b| b.1.total_cmp(&a.1));
        assert!(touched.len() == 2 && to_y < y, "{touched:?}");
        (touched[0].2.clone(), touched[1].2.clone())
    };
    let mut lines: Vec<_> =
        picture.descendants().filter(|node| node.attribute("stroke") == Some("#8c959f")).map(line).collect();
    lines.sort();
    lines
}

#[test]
fn an_order_is_drawn_as_its_covers_and_no_line_runs_through_an_element() {
    let pairs = |is_pair: fn(u32, u32) -> bool| {
        let all = (0..16).flat_map(|a| (0..16).map(move |b| (a, b))).filter(move |&(a, b)| is_pair(a, b));
        all.map(|(a, b)| (format!("<{a:04b}"), format!("<{b:04b}")))
    };
    let file: String = pairs(|a, b| a & !b == 0).map(|(a, b)| format!("{a},{b}\n")).collect();
    let covers: Vec<_> = pairs(|a, b| a & !b == 0 && (a ^ b).count_ones() == 1).collect();
    for flags in ["--order --svg", "--order --fit 2 --svg", "--order --fit 1 --svg"] {
        let svg = run("a.csv", format!("below,above\n{file}"), flags).out;
        assert_eq!(hasse_lines(&svg), covers, "{flags}");
        assert!(!svg.contains("Cut down"), "{flags}");
    }
    let crown: String = (0..400).map(|at| format!("a{},b{}\n", at / 2, (at + 1) / 2 % 200)).collect();
    assert!(
        run("a.csv", format!("below,above\n{crown}"), "--order --effort 0 --svg")
            .out
            .contains("48 of 400 elements")
    );
}

#[test]
fn a_context_is_drawn_as_its_concept_lattice_with_each_name_once() {
    let svg = run("a.csv", ",swims,flies,sings\nduck,X,X,\nlark,,X,X\ncod,X,,\n", "--context --svg").out;
    let expected = [
        ("", "duck"),
        ("", "sings, lark"),
        ("duck", "flies"),
        ("duck", "swims, cod"),
        ("flies", ""),
        ("sings, lark", "flies"),
        ("swims, cod", ""),
    ];
    assert_eq!(hasse_lines(&svg), expected.map(|(a, b)| (a.to_owned(), b.to_owned())));
    assert!(svg.contains("6 concepts"));
}
