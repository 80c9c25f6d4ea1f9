(** The checker, and its theorem. *)

From Boxicity Require Import Definitions Dimensions Demands Evidence Ranking Upper.

Record answer := { lower_bound : Z; upper_bound : nat; all_boxes : list box; evidence : list part }.

Definition vertex_count (given : input) : Z :=
  match given with
  | Graph n _ | Cubes n _ | Order n _ => n
  | Arcs _ _ arcs => len arcs
  | Web consumers resources _ => consumers + resources
  end.

Definition box_table (boxes : list box) : table box := table_of (numbered 0 boxes).

Definition check_upper (given : input) (k : nat) (boxes : list box) : bool :=
  has_shape (vertex_count given) k boxes &&
  match given with
  | Graph _ edges => check_boxes boxes (are_adjacent (index_of edges))
  | Cubes _ edges =>
      let length := snd (side boxes 0 0) - fst (side boxes 0 0) in
      check_boxes boxes (are_adjacent (index_of edges)) && every_side boxes (fun _ s => snd s =? fst s + length)
  | Arcs circle half_open arcs =>
      (0 <? circle) && forallb (has_point circle half_open) arcs && check_boxes boxes (vertices_meet (spans_of circle half_open arcs))
  | Web consumers resources links => (0 <=? consumers) && (0 <=? resources) && check_web boxes consumers (index_of links)
  | Order n pairs => check_order n k boxes (get (box_table boxes) []) pairs
  end.

Definition of_relation (are_related : Z -> Z -> bool) (is_cubes : bool) : problem := {|
  meet u v := (u =? v) || are_related u v; apart u v := negb ((u =? v) || are_related u v); two_way := true; proper := is_cubes
|}.

Definition of_web (consumers resources : Z) (links : index) : problem :=
  let is_across u v := (u <? consumers) && (consumers <=? v) in
  let eats u v := is_across u v && related links u (v - consumers) in
  let share u v := (u <? consumers) && (v <? consumers) && existsb (fun r => related links v r && in_order resources r) (heads links u) in
  {| meet u v := (u =? v) || eats u v || eats v u || share u v;
     apart u v := is_across u v && negb (eats u v) || is_across v u && negb (eats v u);
     two_way := true; proper := false |}.

(** The linear orders tell which elements are comparable, once they have been checked. *)
Definition of_order (places : table box) : problem := {|
  meet u v := dominated (get places [] u) (get places [] v);
  apart u v := negb (dominated (get places [] v) (get places [] u));
  two_way := false; proper := false
|}.

Definition demands (given : input) (boxes : list box) : problem :=
  match given with
  | Graph _ edges => of_relation (are_adjacent (index_of edges)) false
  | Cubes _ edges => of_relation (are_adjacent (index_of edges)) true
  | Arcs circle half_open arcs => of_relation (vertices_meet (spans_of circle half_open arcs)) false
  | Web consumers resources links => of_web consumers resources (index_of links)
  | Order _ _ => of_order (box_table boxes)
  end.

Definition least_bound (given : input) : Z := match given with Order n _ => Z.b2z (0 <? n) | _ => 0 end.

Definition check_lower (given : input) (a : answer) : bool :=
  let n := vertex_count given in
  check_parts (restrict (demands given (all_boxes a)) (in_order n)) (evidence a) &&
  ((lower_bound a <=? least_bound given) || (0 <? n) && (lower_bound a <=? total (evidence a))).

Definition check (given : input) (a : answer) : bool := check_upper given (upper_bound a) (all_boxes a) && check_lower given a.

Lemma box_table_spec boxes v : 0 <= v -> get (box_table boxes) [] v = box_of boxes v.
Proof. intros H. unfold box_table. now rewrite get_numbered, Z.sub_0_r. Qed.

Lemma upper_sound given k boxes : check_upper given k boxes = true -> fits integers k given.
Proof.
  intros [Shape H]%andb_prop. destruct given as [n edges|n edges|circle half_open arcs|consumers resources links|n pairs].
  - exists (as_boxes boxes). eapply boxes_represent; eauto using are_adjacent_spec.
  - apply andb_prop in H as [H E]. exists (as_boxes boxes). eexists. split; [eapply boxes_represent; eauto using are_adjacent_spec|].
    intros d v Hd Hv. apply Z.eqb_eq. exact (every_side_spec _ _ _ Shape _ E d v Hd Hv).
  - apply andb_prop in H as [[C%Z.ltb_lt A]%andb_prop H]. exists (as_boxes boxes).
    refine (boxes_represent _ _ _ Shape _ _ _ H). intros u v. now apply vertices_meet_spec.
  - apply andb_prop in H as [[C%Z.leb_le R%Z.leb_le]%andb_prop H]. now apply (web_fits _ _ _ Shape).
  - exact (order_fits _ _ _ Shape _ _ (box_table_spec boxes) H).
Qed.

Lemma relation_needs L k n B are_related (relation : Z -> Z -> Prop) is_cubes bound : 0 < n ->
  (forall u v, 0 <= u < n -> 0 <= v < n -> are_related u v = true <-> relation u v) -> represents L k n relation B ->
  (is_cubes = true -> exists side, always k n (fun d v => high L B d v = plus L (low L B d v) side)) ->
  needs (restrict (of_relation are_related is_cubes) (in_order n)) bound -> bound <= Z.of_nat k.
Proof.
  intros Hn R [N E] Q. apply (needs_dimensions L k n B); auto; cbn [of_relation meet apart]; intros u v Hu Hv.
  - destruct (Z.eqb_spec u v) as [->|Ne]; intros M d Hd; [auto|]. apply R, E in M; auto. now destruct (M d Hd).
  - intros [Ne%Z.eqb_neq M%not_true_iff_false]%negb_true_iff%orb_false_elim H. apply M, R, E; auto.
    intros d Hd. destruct (H d Hd). auto.
Qed.

Lemma web_needs L k consumers resources links bound : 0 <= consumers -> 0 < consumers + resources ->
  fits L k (Web consumers resources links) ->
  needs (restrict (of_web consumers resources (index_of links)) (in_order (consumers + resources))) bound -> bound <= Z.of_nat k.
Proof.
  intros C Hn (B & N & Points & E).
  assert (Nonempty : always k (consumers + resources) (fun d v => at_most L (low L B d v) (high L B d v) = true)).
  { intros d v Hd Hv. destruct (Z_lt_dec v consumers); [apply N; lia|]. replace v with (consumers + (v - consumers)) by ring.
    rewrite Points by lia. now destruct (at_most_total L (high L B d (consumers + (v - consumers))) (high L B d (consumers + (v - consumers)))). }
  assert (Eats : forall u v, 0 <= u < consumers -> consumers <= v < consumers + resources ->
    related (index_of links) u (v - consumers) = true <-> intersect L k B u v).
  { intros u v Hu Hv. rewrite related_index_of, E by lia. now rewrite Zplus_minus. }
  apply (needs_dimensions L k _ B); try easy; cbn [of_web meet apart]; intros u v Hu Hv.
  - intros [[[->%Z.eqb_eq|[A M]%andb_prop]%orb_prop|[A M]%andb_prop]%orb_prop|[A M]%andb_prop]%orb_prop d Hd; [auto|..].
    1, 2: apply Eats in M; [now destruct (M d Hd)|lia..].
    apply existsb_exists in M as (r & Mu%in_heads & [Mv%related_index_of Hr]%andb_prop). unfold in_order in Hr.
    apply E in Mu, Mv; try lia. destruct (Mu d Hd) as [U1 U2], (Mv d Hd) as [V1 V2]. rewrite Points in U2, V2 by lia.
    eauto using at_most_trans.
  - intros [[A M]%andb_prop|[A M]%andb_prop]%orb_prop H; rewrite A in M; apply negb_true_iff, not_true_iff_false in M;
      apply M, Eats; try lia; intros d Hd; destruct (H d Hd); auto.
Qed.

Lemma order_needs L k n pairs boxes k' bound : 0 < n -> check_upper (Order n pairs) k' boxes = true -> fits L k (Order n pairs) ->
  needs (restrict (of_order (box_table boxes)) (in_order n)) bound -> bound <= Z.of_nat k.
Proof.
  intros Hn [Shape H]%andb_prop (place & _ & _ & E). pose proof (below_spec _ _ _ Shape _ _ (box_table_spec boxes) H) as D.
  apply (needs_dimensions L k n {| low := place; high := place |}); try easy; cbn [of_order meet apart low high].
  - intros d v _ _. now destruct (at_most_total L (place d v) (place d v)).
  - intros u v Hu Hv. rewrite !box_table_spec, <- D, E by easy. intros M d Hd. split; [now apply M|easy].
  - intros u v Hu Hv. rewrite negb_true_iff, <- not_true_iff_false, !box_table_spec, <- D, E by easy.
    intros M R. apply M. intros d Hd. now apply R.
Qed.

Theorem check_sound given a : check given a = true -> has_bounds given (lower_bound a) (upper_bound a).
Proof.
  intros [Up [Parts%parts_sound Low]%andb_prop]%andb_prop. split; [eapply upper_sound, Up|]. intros L k F.
  apply orb_prop in Low as [Low%Z.leb_le|[Hn%Z.ltb_lt Low%Z.leb_le]%andb_prop]; apply (Z.le_trans _ _ _ Low); clear Low.
  - destruct given; try apply Nat2Z.is_nonneg. destruct F as (_ & K & _). cbn. clear - K. lia.
  - destruct given as [n edges|n edges|circle half_open arcs|consumers resources links|n pairs].
    + destruct F as [B F]. refine (relation_needs L k n B _ _ _ _ Hn _ F _ Parts); [auto using are_adjacent_spec|easy].
    + destruct F as (B & side & F & Q). refine (relation_needs L k n B _ _ _ _ Hn _ F _ Parts); eauto using are_adjacent_spec.
    + destruct F as [B F]. apply andb_prop in Up as [_ [[C%Z.ltb_lt A]%andb_prop _]%andb_prop].
      refine (relation_needs L k _ B _ _ _ _ Hn _ F _ Parts); [|easy]. intros u v. now apply vertices_meet_spec.
    + apply andb_prop in Up as [_ [[C%Z.leb_le _]%andb_prop _]%andb_prop]. now apply (web_needs L k consumers resources links).
    + now apply (order_needs L k n pairs (all_boxes a) (upper_bound a)).
Qed.
