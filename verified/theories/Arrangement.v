(** Any valid dimensions can be swapped and mirrored into the form that the clauses of a refutation assume. *)

From Boxicity Require Import Dimensions.

(** A pair's number, and whether it is reversed. *)
Definition arrow := (Z * bool)%type.

(** A dimension, with the arrows whose variables are true in it. *)
Record marked := { axis : dimension; marks : Z -> bool -> bool }.

Definition blank : marked := {| axis := flat; marks _ _ := false |}.
Definition marks_pair (p : Z) (x : marked) : bool := marks x p false || marks x p true.

Section Arrangement.
  (** If [exact], a variable says that its arrow holds. If not, that it is the one witness of its pair. *)
  Variables (P : problem) (pair_at : Z -> Z * Z) (exact : bool) (party sorted : nat).

  Definition ends (a : arrow) : Z * Z := if snd a then swap (pair_at (fst a)) else pair_at (fst a).
  Definition is_arrow (a : arrow) : bool := is_apart P (pair_at (fst a)) && (two_way P || negb (snd a)).
  Definition holds (d : dimension) (a : arrow) : bool := is_arrow a && before d (fst (ends a)) (snd (ends a)).

  Record well_marked (x : marked) : Prop := {
    axis_sound : sound P (axis x);
    marks_hold : forall p r, marks x p r = true -> holds (axis x) (p, r) = true;
    marks_all : exact = true -> forall p r, holds (axis x) (p, r) = true -> marks x p r = true
  }.

  Record good (F : list marked) : Prop := {
    all_well_marked : Forall well_marked F;
    all_separated : forall u v, apart P u v = true -> 1 <= count (fun x => separates P (axis x) u v) F;
    all_witnessed : forall p, is_apart P (pair_at p) = true -> 1 <= count (marks_pair p) F;
    one_witness : exact = false -> forall p, count (marks_pair p) F <= 1
  }.

  Lemma good_valid F : good F -> valid P (map axis F).
  Proof.
    intros G. split; [apply Forall_map, (Forall_impl _ axis_sound), G|].
    intros u v H%(all_separated F G). rewrite count_existsb. clear G. apply Z.leb_le.
    now rewrite count_map.
  Qed.

  Lemma well_marked_nth F i : good F -> (i < length F)%nat -> well_marked (nth i F blank).
  Proof. intros G. apply Forall_nth, G. Qed.

  Lemma marked_in_range F i p r : marks (nth i F blank) p r = true -> (i < length F)%nat.
  Proof. destruct (le_lt_dec (length F) i); [now rewrite nth_overflow|easy]. Qed.

  Lemma one_direction d p : sound P d -> holds d (p, false) && holds d (p, true) = false.
  Proof.
    intros S. pose proof (nonempty P d S (fst (pair_at p))). pose proof (nonempty P d S (snd (pair_at p))).
    unfold holds, before. cbn [ends fst snd swap]. lia.
  Qed.

  Lemma holds_splits d p : holds d (p, false) || holds d (p, true) = is_apart P (pair_at p) && splits P d (pair_at p).
  Proof. unfold holds, is_arrow, splits, separates. cbn [ends fst snd swap]. lia. Qed.

  (** 1. Marking. A pair's witness is the first dimension that separates it. *)

  Fixpoint mark (taken : Z -> bool) (ds : list dimension) : list marked :=
    match ds with
    | [] => []
    | d :: ds => {| axis := d; marks p r := (exact || negb (taken p)) && holds d (p, r) |}
                 :: mark (fun p => taken p || (holds d (p, false) || holds d (p, true))) ds
    end.

  Lemma mark_axes ds : forall taken, map axis (mark taken ds) = ds.
  Proof. induction ds; intros; cbn; now rewrite ?IHds. Qed.

  Lemma mark_count p ds : forall taken,
    let n := count (marks_pair p) (mark taken ds) in
    (exact = false -> n <= Z.b2z (negb (taken p))) /\
    (taken p = false -> is_apart P (pair_at p) = true -> existsb (fun d => splits P d (pair_at p)) ds = true -> 1 <= n).
  Proof.
    induction ds as [|d ds IH]; intros taken; cbn [mark count existsb]; [lia|].
    specialize (IH (fun p => taken p || (holds d (p, false) || holds d (p, true)))). cbn beta zeta in IH.
    set (rest := mark _ ds) in *. pose proof (count_bounds (marks_pair p) rest). pose proof (holds_splits d p).
    unfold marks_pair at 1 3. cbn [marks]. lia.
  Qed.

  Lemma mark_good ds : valid P ds -> good (mark (fun _ => false) ds).
  Proof.
    intros [S C]. split.
    - clear C. generalize (fun _ : Z => false). induction S; intros taken; constructor; auto.
      split; cbn [axis marks]; auto; intros; lia.
    - intros u v H%C. rewrite count_existsb in H. apply Z.leb_le in H.
      now rewrite <- (mark_axes ds (fun _ => false)), count_map in H.
    - intros p H. apply mark_count; auto. now apply C.
    - intros H p. now apply (mark_count p ds (fun _ => false)).
  Qed.

  (** 2. Swapping and mirroring keep all of that. *)

  Definition flip (x : marked) : marked :=
    if two_way P then {| axis := mirror (axis x); marks p r := marks x p (negb r) |} else x.

  Inductive similar : list marked -> list marked -> Prop :=
  | by_swaps F G : Permutation F G -> similar F G
  | by_flip x F : similar (x :: F) (flip x :: F)
  | by_tail x F G : similar F G -> similar (x :: F) (x :: G)
  | by_steps F G H : similar F G -> similar G H -> similar F H.

  Lemma similar_refl F : similar F F.
  Proof. now apply by_swaps. Qed.

  Lemma similar_count f F G : (forall x, f (flip x) = f x) -> similar F G -> count f G = count f F.
  Proof. intros Hf. induction 1 as [F G H| | |]; [induction H|..]; cbn [count]; rewrite ?Hf; lia. Qed.

  Lemma similar_length F G : similar F G -> length G = length F.
  Proof. induction 1; cbn; try congruence. now apply Permutation_length. Qed.

  Lemma flip_well_marked x : well_marked x -> well_marked (flip x).
  Proof.
    unfold flip. destruct (two_way P) eqn:W; [|easy]. intros [S M A].
    assert (E : forall p r, holds (mirror (axis x)) (p, r) = holds (axis x) (p, negb r)).
    { intros p r. unfold holds, is_arrow, before. rewrite W. destruct r; cbn [ends fst snd swap negb mirror lo hi]; lia. }
    split; cbn [axis marks]; [now apply sound_mirror|intros p r|intros X p r]; rewrite E; auto.
  Qed.

  Lemma similar_good F G : similar F G -> good F -> good G.
  Proof.
    intros H [M S W O]. assert (E : forall p, count (marks_pair p) G = count (marks_pair p) F).
    { intros p. apply similar_count; [|easy]. intros x. unfold flip, marks_pair. destruct (two_way P); cbn; lia. }
    split; [|intros u v; rewrite (similar_count _ F G); auto|intros p; rewrite E; auto|intros X p; rewrite E; auto].
    - clear S W O E. induction H; eauto using Permutation_Forall; inversion M; auto using flip_well_marked.
      all: eapply Permutation_Forall; subst; eauto.
    - intros x. unfold flip, separates. destruct (two_way P); [|easy]. unfold before. cbn [axis mirror lo hi]. lia.
  Qed.

  (** Mirrors a dimension if it has this pair the wrong way round. *)
  Definition orient (p : Z) (x : marked) : marked := if marks x p true then flip x else x.

  Lemma similar_orient p x F : similar (x :: F) (orient p x :: F).
  Proof. unfold orient. destruct (marks x p true); auto using by_flip, similar_refl. Qed.

  Lemma orient_forward p x : well_marked x -> marks_pair p x = true -> marks (orient p x) p false = true.
  Proof.
    unfold orient, marks_pair, flip. intros M H. destruct (marks x p true) eqn:E; [|lia].
    pose proof (marks_hold x M p true E) as A. unfold holds, is_arrow in A. destruct (two_way P); [easy|]. cbn in A. lia.
  Qed.

  Lemma orient_marks_pair p q x : marks_pair q (orient p x) = marks_pair q x.
  Proof. unfold orient, marks_pair, flip. destruct (marks x p true), (two_way P); cbn; lia. Qed.

  (** 3. Pair p of the party gets dimension p. *)

  Definition seats (n : nat) (F : list marked) : Prop :=
    forall p, (p < n)%nat -> marks (nth p F blank) (Z.of_nat p) false = true.

  Lemma seat_party n F : good F ->
    (forall q, (q < n)%nat -> is_apart P (pair_at (Z.of_nat q)) = true /\
       forall p, (p < q)%nat -> rivals P (pair_at (Z.of_nat p)) (pair_at (Z.of_nat q)) = true) ->
    exists fixed rest, similar F (fixed ++ rest) /\ length fixed = n /\ seats n fixed.
  Proof.
    intros GF. induction n as [|n IH]; intros R; [exists [], F; now split; [apply similar_refl|]|].
    destruct IH as (fixed & rest & Sim & Len & Seats); [auto|]. destruct (R n) as [A Rivals]; [auto|].
    pose proof (similar_good _ _ Sim GF) as G. pose proof (all_witnessed _ G _ A) as Hx.
    apply Z.leb_le in Hx. rewrite <- count_existsb in Hx. apply existsb_exists in Hx as (x & Hin & Hx).
    assert (M : well_marked x) by (eapply Forall_forall; [apply G|easy]).
    apply in_app_or in Hin as [(p & Hp & E)%(In_nth _ _ blank)|(l1 & l2 & ->)%in_split].
    - exfalso. rewrite Len in Hp. pose proof (Seats p Hp) as Hm. rewrite E in Hm. apply (marks_hold x M) in Hm.
      pose proof (rivals_spec P _ _ _ (axis_sound x M) (Rivals p Hp)).
      pose proof (holds_splits (axis x) (Z.of_nat p)). pose proof (holds_splits (axis x) (Z.of_nat n)).
      pose proof (marks_hold x M (Z.of_nat n) false). pose proof (marks_hold x M (Z.of_nat n) true).
      unfold marks_pair in Hx. lia.
    - exists (fixed ++ [orient (Z.of_nat n) x]), (l1 ++ l2). split; [|split].
      + apply (by_steps _ _ _ Sim). rewrite <- app_assoc. clear. induction fixed; [|now apply by_tail].
        eapply by_steps; [apply by_swaps, Permutation_sym, Permutation_middle|apply similar_orient].
      + rewrite app_length. cbn. lia.
      + intros p Hp. destruct (Nat.eq_dec p n) as [->|]; [|rewrite app_nth1 by lia; apply Seats; lia].
        rewrite <- Len at 1. rewrite nth_middle. now apply orient_forward.
  Qed.

  (** 4. The other dimensions are sorted by their first pair, which is forward. *)

  Fixpoint first_marked (x : marked) (from n : nat) : nat :=
    match n with O => from | S n => if marks_pair (Z.of_nat from) x then from else first_marked x (S from) n end.

  Lemma first_marked_spec x n : forall from, let f := first_marked x from n in
    (from <= f <= from + n)%nat /\ ((f < from + n)%nat -> marks_pair (Z.of_nat f) x = true) /\
    forall p, (from <= p < f)%nat -> marks_pair (Z.of_nat p) x = false.
  Proof.
    induction n as [|n IH]; intros from; cbn [first_marked]; [repeat split; lia|].
    destruct (marks_pair (Z.of_nat from) x) eqn:E; [repeat split; lia|]. destruct (IH (S from)) as (A & B & C).
    repeat split; try lia. intros p Hp. destruct (Nat.eq_dec p from) as [->|]; [easy|apply C; lia].
  Qed.

  Definition key (x : marked) : nat := first_marked x party (sorted - party).

  Lemma key_le x p r : (party <= p < sorted)%nat -> marks x (Z.of_nat p) r = true -> (party <= key x <= p)%nat.
  Proof.
    intros Hp H. destruct (first_marked_spec x (sorted - party) party) as (A & _ & C). specialize (C p).
    unfold key, marks_pair in *. destruct r; lia.
  Qed.

  Lemma key_orient p x : key (orient p x) = key x.
  Proof.
    unfold key. generalize party at 1 3. induction (sorted - party)%nat; intros; cbn; now rewrite ?orient_marks_pair, ?IHn.
  Qed.

  Definition tidy (from : nat) (F : list marked) : Prop :=
    forall i, (from <= i < length F)%nat ->
      ((key (nth i F blank) < sorted)%nat -> marks (nth i F blank) (Z.of_nat (key (nth i F blank))) false = true) /\
      ((S i < length F)%nat -> (key (nth i F blank) <= key (nth (S i) F blank))%nat).

  Lemma similar_keys F G bound : similar F G ->
    Forall (fun x => bound <= key x)%nat F -> Forall (fun x => bound <= key x)%nat G.
  Proof.
    induction 1; intros M; [eapply Permutation_Forall; eauto|inversion M; constructor; auto..|auto].
    replace (key (flip x)) with (key x); [easy|]. unfold key. generalize party at 1 3.
    induction (sorted - party)%nat; intros; cbn; [easy|]. rewrite IHn.
    replace (marks_pair _ (flip x)) with (marks_pair (Z.of_nat party0) x); [easy|].
    unfold flip, marks_pair. destruct (two_way P); cbn; lia.
  Qed.

  Lemma sort_all n : forall F, length F = n -> Forall well_marked F -> exists G, similar F G /\ tidy 0 G.
  Proof.
    induction n as [|n IH]; intros F Len M; [exists F; split; [apply similar_refl|intros i; lia]|].
    destruct (least (fun x => Z.of_nat (key x)) F) as (x & Hin & Least); [now intros ->|].
    destruct (in_split _ _ Hin) as (l1 & l2 & ->). pose proof (Permutation_sym (Permutation_middle l1 l2 x)) as Perm.
    pose proof (Permutation_Forall Perm M) as M'. apply Forall_cons_iff in M' as [Mx M'].
    destruct (IH (l1 ++ l2)) as (G & Sim & T); [apply Permutation_length in Perm; cbn in Perm; lia|easy|].
    exists (orient (Z.of_nat (key x)) x :: G). split.
    - eauto using by_steps, by_swaps, by_tail, similar_orient.
    - intros [|i] Hi; cbn [nth length] in *; [|destruct (T i); [|split; auto]; lia]. rewrite key_orient. split.
      + intros K. apply orient_forward; [easy|]. apply first_marked_spec. fold (key x).
        pose proof (proj1 (first_marked_spec x (sorted - party) party)). unfold key in *. lia.
      + intros L. apply (Forall_nth (fun y => key x <= key y)%nat); [|lia]. apply (similar_keys _ _ _ Sim), Forall_forall.
        intros y Hy. apply Nat2Z.inj_le, Least. rewrite in_app_iff in *. cbn. tauto.
  Qed.

  Lemma sort_from from : forall F, Forall well_marked F ->
    exists G, similar F G /\ tidy from G /\ forall i, (i < from)%nat -> nth i G blank = nth i F blank.
  Proof.
    induction from as [|from IH]; intros F M.
    - destruct (sort_all _ F eq_refl M) as (G & ? & ?). now exists G.
    - destruct M as [|x F _ M]; [exists []; split; [apply similar_refl|split; [intros i; cbn; lia|easy]]|].
      destruct (IH F M) as (G & Sim & T & E). exists (x :: G). split; [now apply by_tail|split].
      + intros [|i] Hi; cbn [nth length] in *; [|destruct (T i); [|split; auto]]; lia.
      + intros [|i] Hi; cbn; [|apply E]; [easy|lia].
  Qed.
End Arrangement.
