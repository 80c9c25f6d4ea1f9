(* A saved refutation as steps, each of which says why its clause is true. They are checked, and so need no trust. *)

open Json
open Rules

type claim = {
  k : int;
  party : int;
  sorted : int;
  first_sorted : int;
  cubes : bool;
  ordered : int array;
  pairs : (int * int) array;
  cycles : int list array;
  directions : int;
}

let arrow number = (z (number / 2), number mod 2 = 1)
let comparisons claim = Array.length claim.ordered * (Array.length claim.ordered - 1) / 2

let check_limits claim =
  let pairs = Array.length claim.pairs and ordered = Array.length claim.ordered in
  require (claim.party <= claim.k && max claim.party claim.sorted <= pairs) "a refutation has a number out of range";
  require (max claim.k ordered <= 64 && pairs <= 8192 && claim.sorted <= claim.party + 32) "a refutation is past a limit";
  let arrows = Array.fold_left (fun sum cycle -> sum + List.length cycle) 0 claim.cycles in
  let moved = ordered * (ordered + (6 * pairs * if claim.cubes then 2 else 1)) in
  let size = (3 * pairs) + (claim.sorted * (claim.sorted + 4)) + (2 * arrows) + moved in
  require (claim.k * pairs * ordered <= 1 lsl 19 && (claim.k + 1) * size <= 1 lsl 27) "a refutation is past a limit"

let pair_steps claim p : Proved.step list =
  let sorting d =
    (if d > claim.first_sorted then [ Proved.InOrder (nat p, nat (d - 1)) ] else [])
    @ if d >= claim.first_sorted && claim.directions = 2 then [ Proved.Oriented (nat p, nat d) ] else []
  in
  if p < claim.party then [ Seated (nat p) ]
  else Separated (z p) :: (if p < claim.sorted then List.concat_map sorting (upto claim.k) else [])

(* Reversed arrows alternate in the reverse order. A second step then puts the clause in the order that images rely on. *)
let cycle_steps claim own_number number : Proved.step list =
  let mirror = number mod claim.directions and rest = number / claim.directions in
  let arrows = List.map (fun a -> arrow (a lxor mirror)) claim.cycles.(rest / claim.k) and d = nat (rest mod claim.k) in
  if mirror = 0 then [ Cycle (arrows, d) ]
  else [ Cycle (List.rev arrows, d); Propagated (List.map (Proved.denial d) arrows, [ own_number ]) ]

(* Those of one dimension, each waiting to be told which. *)
let moved_steps claim (problem : Proved.problem) =
  let ends number = (if number mod 2 = 0 then Fun.id else fun (a, b) -> (b, a)) claim.pairs.(number / 2) in
  let arrows = upto (2 * Array.length claim.pairs) and arrow_of = Hashtbl.create 64 and place = Hashtbl.create 64 in
  List.iter (fun number -> Hashtbl.replace arrow_of (ends number) number) arrows;
  Array.iteri (fun at vertex -> Hashtbl.replace place vertex at) claim.ordered;
  let case number is_end c =
    let u, v = ends number in
    let (early, late), (tail, head) = if is_end then ((v, c), (u, c)) else ((c, u), (c, v)) in
    let is_negated = Hashtbl.find place early > Hashtbl.find place late in
    let step follows d = Proved.Moved (arrow number, is_end, z c, is_negated, Option.map arrow follows, nat d) in
    if early = late then None
    else if problem.meet (z tail) (z head) then Some (step None)
    else Option.map (fun follows -> step (Some follows)) (Hashtbl.find_opt arrow_of (tail, head))
  in
  let cases number =
    let of_kind is_end = List.filter_map (case number is_end) (Array.to_list claim.ordered) in
    let u, v = ends number in
    if Hashtbl.mem place u && Hashtbl.mem place v then of_kind false @ if claim.cubes then of_kind true else [] else []
  in
  Array.of_list (List.concat_map cases arrows)

(* A function that gives each variable's meaning, which it works out once. *)
let meanings claim =
  let arrow_variables = 2 * claim.k * Array.length claim.pairs and dimensions = Array.init claim.k nat in
  let compared = Array.of_list (List.concat_map (fun j -> List.map (fun i -> (i, j)) (upto j)) (upto (Array.length claim.ordered))) in
  let meaning at : Proved.variable =
    if at < arrow_variables then Holds (arrow ((at / 2 / claim.k * 2) + (at mod 2)), dimensions.(at / 2 mod claim.k))
    else
      let i, j = compared.((at - arrow_variables) mod comparisons claim) in
      EndsFirst (z claim.ordered.(i), z claim.ordered.(j), dimensions.((at - arrow_variables) / comparisons claim))
  in
  let all = Array.init (arrow_variables + (claim.k * comparisons claim)) (fun at -> lazy (meaning at)) in
  fun number ->
    require (1 <= abs number && abs number <= Array.length all) "a lemma has an unknown variable";
    (number > 0, Lazy.force all.(abs number - 1))

let steps claim problem permutation_count lemmas =
  let first = Array.of_list (List.concat_map (pair_steps claim) (upto (Array.length claim.pairs))) in
  let cycle_count = Array.length claim.cycles * claim.k * claim.directions and moved = moved_steps claim problem in
  let claimed = Array.length first + cycle_count + (claim.k * Array.length moved) in
  let of_claim at =
    let past_pairs = at - Array.length first in
    let past_cycles = past_pairs - cycle_count in
    if past_pairs < 0 then [ first.(at) ]
    else if past_cycles < 0 then cycle_steps claim (z (at + 1)) past_pairs
    else [ moved.(past_cycles mod Array.length moved) (past_cycles / Array.length moved) ]
  in
  let literal = meanings claim and numbers = Hashtbl.create 1024 and found = ref [] in
  let add number step = found := (number, step) :: !found in
  (* Clause 0 is never cited. These steps only have every pair and cycle checked. *)
  Array.iteri (fun p _ -> add Proved.Z0 (Proved.Separated (z p))) claim.pairs;
  Array.iter (fun cycle -> add Proved.Z0 (Proved.Cycle (List.map arrow cycle, O))) claim.cycles;
  let cite known value =
    let hint = count value in
    require (1 <= hint && hint <= known) "a lemma cites no earlier clause";
    if not (Hashtbl.mem numbers hint) then (
      Hashtbl.add numbers hint (z hint);
      if hint <= claimed then List.iter (add (z hint)) (of_claim (hint - 1)));
    Hashtbl.find numbers hint
  in
  let lemma at saved =
    let clause = list (fun value -> literal (between (-(1 lsl 30)) (1 lsl 30) value)) and cite = cite (claimed + at) in
    let step : Proved.step =
      match items saved with
      | [ literals; hints ] -> Propagated (clause literals, list cite hints)
      | [ literals; `List [ source ]; word ] ->
          Image (clause literals, cite source, list (fun letter -> nat (below permutation_count letter)) word)
      | _ -> raise (Unreadable "a lemma has the wrong shape")
    in
    add (z (claimed + at + 1)) step
  in
  require (items lemmas <> []) "a refutation ends in no contradiction";
  List.iteri lemma (items lemmas);
  List.rev !found

let symmetry claim listed saved =
  let field = fields saved [ "vertices"; "permutations" ] in
  let vertices = list listed (field "vertices") and permutations = list (list count) (field "permutations") in
  require (claim.party = 0) "a refutation with symmetry fixes dimension 0";
  require (List.length vertices <= 512 && List.length permutations <= 64) "a refutation is past a limit";
  require (are_distinct vertices) "a vertex is permuted twice";
  require (List.for_all (is_permutation (List.length vertices)) permutations) "a permutation is none";
  require (Array.for_all (fun vertex -> List.mem vertex vertices) claim.ordered) "an ordered vertex is not permuted";
  let move = List.map2 (fun vertex image -> z_pair (vertex, List.nth vertices image)) vertices in
  (List.map z vertices, List.map move permutations)

(* [listed] reads a vertex that the proof must have listed. *)
let read question problem listed saved : Proved.refutation =
  let field = fields saved ~optional:[ "symmetry" ] [ "dimension"; "party"; "sorted"; "cubes"; "ordered"; "pairs"; "cycles"; "lemmas" ] in
  let pairs = list (pair listed) (field "pairs") and ordered = list listed (field "ordered") in
  let cycles = list (list (below (2 * List.length pairs))) (field "cycles") and party = count (field "party") in
  let claim =
    {
      k = count (field "dimension");
      party;
      sorted = count (field "sorted");
      first_sorted = (if has "symmetry" saved then party + 1 else party);
      cubes = truth (field "cubes");
      ordered = Array.of_list ordered;
      pairs = Array.of_list pairs;
      cycles = Array.of_list cycles;
      directions = (if question = "order" then 1 else 2);
    }
  in
  check_limits claim;
  require (are_distinct ordered) "a refutation orders one vertex twice";
  require (question = "cubes" || not claim.cubes) "a rule for cubes is used for boxes";
  let is_one_way = ordered = [] && List.for_all (List.for_all (fun a -> a mod 2 = 0)) cycles in
  require (question <> "order" || is_one_way) "a rule for boxes is used for an order";
  let symmetry = Option.map (symmetry claim listed) (find "symmetry" saved) in
  let permutation_count = Option.fold symmetry ~none:0 ~some:(fun (_, moves) -> List.length moves) in
  {
    k = nat claim.k;
    party = nat party;
    sorted = nat claim.sorted;
    exact = ordered <> [];
    pairs = List.map z_pair pairs;
    symmetry;
    steps = steps claim problem permutation_count (field "lemmas");
  }
