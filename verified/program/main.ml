(* Reads a saved answer from standard input. This file is trusted to say yes only when the proved checker does. *)

let confirmed (claim : Claim.t) lower =
  let names = [ ("boxes", "boxicity"); ("cubes", "cubicity"); ("web", "dimension of the web"); ("order", "order dimension") ] in
  let bounds =
    if lower = claim.dimension then Printf.sprintf "exactly %d" lower else Printf.sprintf "from %d to %d" lower claim.dimension
  in
  Printf.sprintf "Confirmed: the %s is %s." (List.assoc claim.question names) bounds

let check answer =
  let claim = Claim.read answer in
  let all_boxes = Boxes.read claim answer in
  let lower, evidence = Evidence.read claim (Proved.demands claim.input all_boxes) answer in
  let upper_bound = Json.nat claim.dimension in
  if claim.lower <= lower && Proved.check claim.input { lower_bound = Json.z lower; upper_bound; all_boxes; evidence } then
    confirmed claim lower
  else if Proved.check_upper claim.input upper_bound all_boxes then raise (Rules.Unproved "the lower bound is not proved")
  else raise (Rules.Unproved "the boxes or orders do not represent the input")

let verdict read =
  let unreadable cause = (2, "Cannot be read: " ^ String.escaped cause ^ ".") in
  match check (read ()) with
  | words -> (0, words)
  | exception Rules.Unproved cause -> (3, "NOT confirmed: " ^ cause ^ ".")
  | exception (Json.Unreadable cause | Yojson.Json_error cause) -> unreadable cause
  | exception (Stack_overflow | Out_of_memory) -> unreadable "it needs more memory than there is"

(* For the tests, each line is an answer and gets a line with its status. *)
let rec each_line () =
  match input_line stdin with
  | exception End_of_file -> ()
  | line ->
      let status, words = verdict (fun () -> Yojson.Safe.from_string line) in
      Printf.printf "%d %s\n" status words;
      each_line ()

let () =
  Gc.set { (Gc.get ()) with minor_heap_size = 1 lsl 20; space_overhead = 200 };
  if Array.mem "--lines" Sys.argv then each_line ()
  else
    let status, words = verdict (fun () -> Yojson.Safe.from_channel stdin) in
    (if status = 2 then prerr_endline else print_endline) words;
    exit status
