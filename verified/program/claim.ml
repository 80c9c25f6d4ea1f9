(* The input of an answer, and the bounds that it claims. This file is trusted. *)

open Json

type t = { question : string; size : int; input : Proved.input; lower : int; dimension : int }

let most_vertices = 1 lsl 27

let counted count_name pairs_name value =
  let field = fields value [ count_name; pairs_name ] in
  let size = between 0 most_vertices (field count_name) in
  (size, list (fun ends -> z_pair (pair (below size) ends)) (field pairs_name))

let web value =
  let field = fields value [ "consumers"; "resources"; "links" ] in
  let consumers = between 0 most_vertices (field "consumers") in
  let resources = between 0 (most_vertices - consumers) (field "resources") in
  let link ends =
    let consumer, resource = pair Fun.id ends in
    z_pair (below consumers consumer, below resources resource)
  in
  (consumers + resources, Proved.Web (z consumers, z resources, list link (field "links")))

(* Every denominator is a power of two, so the greatest makes all positions whole. *)
let model value =
  let field = fields value [ "circle"; "half_open"; "arcs" ] in
  let circle = double (field "circle") and arcs = list (pair double) (field "arcs") in
  let finer scale (start, finish) = Z.max scale (Z.max (Q.den start) (Q.den finish)) in
  let scale = Q.of_bigint (List.fold_left finer (Q.den circle) arcs) in
  let whole position = big (Q.num (Q.mul position scale)) in
  let arcs = List.map (fun (start, finish) -> (whole start, whole finish)) arcs in
  (List.length arcs, Proved.Arcs (whole circle, truth (field "half_open"), arcs))

let read answer =
  expect (find "format" answer = Some (`String "boxicity-answer")) "it is not a saved answer";
  let question = text (find "question" answer) in
  let given = if question = "web" || question = "order" then question else if has "graph" answer then "graph" else "model" in
  let found = if question = "order" then "orders" else if has "boxes" answer then "boxes" else "folds" in
  let field =
    fields answer ~optional:[ "labels" ] [ "format"; "version"; "question"; "dimension"; "lower_bound"; "proof"; given; found ]
  in
  expect (List.mem (field "version") [ `Int 1; `Int 2; `Int 3 ]) "only versions 1 to 3 are known";
  let with_pairs make (size, pairs) = (size, make (z size) pairs) in
  let size, input =
    match (question, given) with
    | "boxes", "graph" -> with_pairs (fun n edges -> Proved.Graph (n, edges)) (counted "vertices" "edges" (field given))
    | "cubes", "graph" -> with_pairs (fun n edges -> Proved.Cubes (n, edges)) (counted "vertices" "edges" (field given))
    | "order", _ -> with_pairs (fun n pairs -> Proved.Order (n, pairs)) (counted "elements" "pairs" (field given))
    | "boxes", _ -> model (field given)
    | "web", _ -> web (field given)
    | _ -> raise (Unreadable "its question is not known, or does not suit its input")
  in
  let count name = between 0 most_vertices (field name) in
  { question; size; input; lower = count "lower_bound"; dimension = count "dimension" }
