(* The boxes of an answer, from whichever form they were saved in. They are checked afterwards, and so need no trust. *)

open Json
open Rules

(* Every pair of boxes is compared, so these keep a check within some minutes and 2 GB. *)
let most_intervals = 1 lsl 23
let most_vertices = 1 lsl 15

let plain (claim : Claim.t) value =
  let side ends =
    let low, high = pair integer ends in
    expect (Z.fits_int64 low && Z.fits_int64 high) "a number is out of range";
    (big low, big high)
  in
  expect (List.length (items value) = claim.size) "there is not one box for each vertex";
  list (list side) value

let by_vertex size axes = List.map (fun vertex -> List.map (fun axis -> axis.(vertex)) axes) (upto size)

let orders (claim : Claim.t) value =
  let points = Array.init claim.size (fun place -> z_pair (place, place)) in
  let axis order =
    let elements = list count order and places = Array.copy points in
    require (is_permutation claim.size elements) "a linear order does not list each element once";
    List.iteri (fun place element -> places.(element) <- points.(place)) elements;
    places
  in
  expect (List.length (items value) = claim.dimension) "there is not one linear order for each dimension";
  by_vertex claim.size (list axis value)

(* The first place from which the test holds. *)
let search corners holds =
  let rec within low high =
    let middle = (low + high) / 2 in
    if low = high then low else if holds corners.(middle) then within low middle else within (middle + 1) high
  in
  within 0 (Array.length corners)

let unfolded size numbers spans staircase =
  let listed = list (pair (below (1 lsl 32))) staircase in
  let xs, ys = List.split listed and corners = Array.of_list listed in
  require (listed <> [] && List.sort compare xs = xs && List.sort (Fun.flip compare) ys = ys) "a fold is no staircase";
  let left, first_y = corners.(0) and last_x, right = corners.(Array.length corners - 1) in
  require (left < size && last_x <= right && first_y <= left + size) "a fold is no staircase";
  let image place =
    if place < right then place + size + 1 - snd corners.(search corners (fun (x, _) -> x > place) - 1)
    else fst corners.(search corners (fun (_, y) -> y <= place)) + size - place
  in
  let interval = function
    | None -> (0, size + 1)
    | Some (start, finish) ->
        let unrolled rank = if rank < left then rank + size else rank in
        let start = unrolled start and finish = unrolled finish in
        let over_right = if finish < start then start < right || right <= finish else start < right && right <= finish in
        let a = image start and b = image finish in
        ((if finish < start then 0 else min a b), if over_right then size + 1 else max a b)
  in
  Array.map (fun span -> let low, high = interval span in (numbers.(low), numbers.(high))) spans

let folds (claim : Claim.t) value =
  expect (claim.question = "boxes") "only boxes can be folds";
  let field = fields value [ "size"; "spans"; "staircases" ] in
  let size = between 0 (2 * claim.size) (field "size") in
  let spans = Array.of_list (list (function `Null -> None | ends -> Some (pair (below size) ends)) (field "spans")) in
  expect (Array.length spans = claim.size) "there is not one span for each vertex";
  require (List.length (items (field "staircases")) = claim.dimension) "the folds have another dimension";
  by_vertex claim.size (list (unfolded size (Array.init (size + 2) z) spans) (field "staircases"))

let read (claim : Claim.t) answer =
  expect
    (claim.size <= most_vertices && claim.size * claim.dimension <= most_intervals)
    "the proved checker cannot judge more than 32,768 vertices, or 8,388,608 intervals";
  require (claim.size > 0 || claim.dimension = 0) "an empty input has dimensions";
  let labels = list (fun label -> text (Some label)) (Option.value (find "labels" answer) ~default:(`List [])) in
  expect (labels = [] || List.length labels = claim.size) "it does not have one label for each vertex";
  match (find "orders" answer, find "boxes" answer) with
  | Some value, _ -> orders claim value
  | _, Some value -> plain claim value
  | _ -> folds claim (Option.get (find "folds" answer))
