(* A saved proof as the rules of the proved checker. They are checked, and so need no trust. *)

open Json
open Rules

let rec in_twos = function
  | [] -> []
  | a :: b :: rest -> (a, b) :: in_twos rest
  | _ -> raise (Unproved "a list of pairs has the wrong size")

let cycle vertices : Proved.rule =
  let all = Array.of_list vertices in
  let at place = z all.(place mod Array.length all) in
  ByCycle (List.mapi (fun place _ -> (at (place + 1), (at place, at (place + 2)))) vertices)

let triple : _ -> Proved.rule = function
  | [ x :: xy; y :: yz; z :: zx ] -> ByTriple (x, y, z, xy, yz, zx)
  | _ -> raise (Unproved "an asteroidal triple does not have three walks")

let apart_paths vertices corner_count : Proved.rule =
  let corners = List.filteri (fun at _ -> at < corner_count) vertices in
  let rest = ref (List.filteri (fun at _ -> at >= corner_count) vertices) in
  let fault = "the paths are not those of K5 or K3,3" in
  require ((corner_count = 5 || corner_count = 6) && List.length corners = corner_count && are_distinct corners) fault;
  let next () = match !rest with vertex :: later -> rest := later; vertex | [] -> raise (Unproved fault) in
  let rec walk_to last =
    let vertex = next () in
    z vertex :: (if vertex = last then [] else walk_to last)
  in
  let path a b =
    if a < b && (corner_count = 5 || (a < 3 && b >= 3)) then (
      require (next () = List.nth corners a) fault;
      walk_to (List.nth corners b))
    else []
  in
  (* The paths are taken from the list in turn. *)
  let in_turn make = List.rev (List.fold_left (fun made at -> make at :: made) [] (upto corner_count)) in
  ByPaths (corner_count = 5, List.map z corners, in_turn (fun a -> in_turn (path a)))

let snug_chain pairs half_turns saved : Proved.rule =
  let arcs = list (pair (below (1 lsl 28))) saved in
  expect (List.length arcs = 2 * List.length pairs) "a chain does not have an arc for each entry";
  let size = 1 + List.fold_left (fun most (start, finish) -> max most (max start finish)) 0 arcs in
  let modulo number = ((number mod size) + size) mod size in
  let lift top (pair_of, ((a_start, x), (b_start, b_end))) =
    let after rank = x + 1 + modulo (rank - x - 1) in
    let shortfall = Option.fold top ~none:0 ~some:(fun (top_x, top_y) -> max (top_x - x) (top_y - after b_end)) in
    let shift = shortfall + modulo (-shortfall) in
    let shifted (start, finish) = z_pair (start + shift, finish + shift) in
    let link : Proved.link =
      { pair_of; first_arc = shifted (after a_start - size, x); second_arc = shifted (after b_start, after b_end) }
    in
    (Some (after b_start + shift, after a_start + shift), link)
  in
  ByChain (z size, z half_turns, snd (List.fold_left_map lift None (List.combine pairs (in_twos arcs))))

let own_fields proof = function
  | "cocktail_ring" | "crossed_ring" | "band" | "apart_paths" -> [ "window" ]
  | "snug_chain" -> [ "window"; "arcs" ]
  | "not_interval" -> [ (if has "cycle" proof then "cycle" else "triple") ]
  | "refuted_core" -> [ "refutation" ]
  | _ -> []

let part (claim : Claim.t) problem version proof =
  let kind = text (find "kind" proof) and is_order = claim.question = "order" in
  let field = fields proof ([ "kind"; "bound"; "vertices" ] @ own_fields proof kind) in
  let vertices = list count (field "vertices") and window = Option.fold (find "window" proof) ~none:0 ~some:count in
  require (List.for_all (fun vertex -> vertex < claim.size) vertices) "the proof names a vertex out of range";
  require (List.length vertices <= 64 * claim.size) "the proof lists too many vertices";
  require (List.mem kind [ "none"; "refuted_core"; "cocktail_ring" ] || is_order = (kind = "standard_example")) "a rule does not suit the question";
  let has_symmetry = kind = "refuted_core" && has "symmetry" (field "refutation") in
  let is_new = List.mem kind [ "snug_chain"; "band" ] || (is_order && (has_symmetry || kind = "cocktail_ring")) in
  let needed = if is_new then 3 else if is_order || has_symmetry then 2 else 1 in
  expect (version >= needed) "it holds what its version does not have";
  let is_listed = Array.make claim.size false in
  List.iter (fun vertex -> is_listed.(vertex) <- true) vertices;
  let listed value =
    require (count value < claim.size && is_listed.(count value)) "a proof uses a vertex that it does not list";
    count value
  in
  let pairs window =
    require (1 <= window && 2 * window <= List.length vertices) "a list of pairs has the wrong size";
    List.map z_pair (in_twos vertices)
  in
  let ring is_party window =
    let pairs = pairs window in
    Proved.ByRing (is_party, nat window, pairs)
  in
  let rule : Proved.rule =
    match (kind, List.map z vertices) with
    | "none", _ -> ByNothing
    | ("cocktail_party" | "standard_example" | "crossed_pairs"), _ -> ring (kind <> "crossed_pairs") (List.length vertices / 2)
    | ("cocktail_ring" | "crossed_ring"), _ -> ring (kind = "cocktail_ring") window
    | "band", _ -> ByBand (z window, pairs window)
    | "snug_chain", _ -> snug_chain (pairs window) window (field "arcs")
    | "induced_cycle", _ -> cycle vertices
    | "not_interval", _ when has "cycle" proof -> cycle (list listed (field "cycle"))
    | "not_interval", _ -> triple (list (list (fun vertex -> z (listed vertex))) (field "triple"))
    | "apart_paths", _ -> apart_paths vertices window
    | "star", centre :: leaves -> ByStar (centre, leaves)
    | "star", [] -> ByStar (Z0, [])
    | "refuted_core", _ -> ByRefutation (Clauses.read claim.question problem listed (field "refutation"))
    | _ -> raise (Unreadable "a proof is of no known kind")
  in
  let bound = count (field "bound") in
  let given = if kind = "none" && is_order && vertices <> [] then z 1 else Proved.bound_of rule in
  require (z bound = given) "a proof gives another bound than it states";
  (bound, (List.map z vertices, rule))

(* The bound of the proof, and its parts. *)
let read (claim : Claim.t) problem answer =
  let proof = Option.get (find "proof" answer) and version = count (Option.get (find "version" answer)) in
  let is_join = text (find "kind" proof) = "join" in
  let saved = if is_join then items (fields proof [ "kind"; "bound"; "parts" ] "parts") else [ proof ] in
  let bounds, parts = List.split (List.map (part claim problem version) saved) in
  let bound = count (Option.get (find "bound" proof)) in
  require (List.fold_left ( + ) 0 bounds = bound) "the parts of a join do not add up to its bound";
  require ((not is_join) || (claim.question <> "order" && not (List.mem 0 bounds))) "a join is of an order, or of nothing";
  (bound, parts)
