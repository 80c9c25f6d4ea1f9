(** Cycles with no chord, asteroidal triples, and stars. *)

From Boxicity Require Import Dimensions.

Section Obstructions.
  Variable P : problem.

  (** A cycle comes as each of its vertices with the two beside it. *)
  Definition check_cycle (corners : list (Z * (Z * Z))) : bool :=
    let on_cycle := member (set_of (map fst corners)) in
    two_way P && (0 <? len corners) &&
    forallb (fun '(v, (u, w)) => on_cycle u && on_cycle w && meet P u v && meet P v w && apart P u w) corners.

  Theorem cycle_sound corners : check_cycle corners = true -> needs P 2.
  Proof.
    unfold check_cycle. intros [[W N]%andb_prop H]%andb_prop. apply needs_two. intros d S C.
    destruct (least (fun c => hi d (fst c)) corners) as ([v [u w]] & Hin & Hleast); [now intros ->|].
    assert (L : forall x, member (set_of (map fst corners)) x = true -> hi d v <= hi d x).
    { intros x (c & <- & Hc)%member_set_of%in_map_iff. exact (Hleast c Hc). }
    rewrite forallb_forall in H. apply H in Hin. cbn beta iota in Hin.
    apply andb_prop in Hin as [[[[A%L B%L]%andb_prop M%(keeps P d S)]%andb_prop M'%(keeps P d S)]%andb_prop E%C].
    unfold separates, before in E. lia.
  Qed.

  Definition avoids (x : Z) (path : list Z) (y z : Z) : bool :=
    is_walk P x path y && forallb (fun v => apart P v z) (x :: path).

  Definition check_triple (x y z : Z) (xy yz zx : list Z) : bool :=
    two_way P && avoids x xy y z && avoids y yz z x && avoids z zx x y.

  Lemma same_side d y z : two_way P = true -> sound P d -> (forall u v, apart P u v = true -> separates P d u v = true) ->
    forall path x, avoids x path y z = true ->
    hi d x < lo d z /\ hi d y < lo d z \/ hi d z < lo d x /\ hi d z < lo d y.
  Proof.
    intros W S C. unfold avoids. induction path as [|next path IH]; cbn [is_walk forallb]; intros x.
    - intros [->%Z.eqb_eq [A%C _]%andb_prop]%andb_prop. unfold separates, before in A. lia.
    - intros [[M%(keeps P d S) R]%andb_prop [A%C B]%andb_prop]%andb_prop. specialize (IH next).
      cbn [forallb] in IH. rewrite R, B in IH. specialize (IH eq_refl).
      pose proof (nonempty P d S z). unfold separates, before in A. lia.
  Qed.

  Theorem triple_sound x y z xy yz zx : check_triple x y z xy yz zx = true -> needs P 2.
  Proof.
    intros [[[W A]%andb_prop B]%andb_prop E]%andb_prop. apply needs_two. intros d S C.
    apply (same_side d _ _ W S C) in A, B, E.
    pose proof (nonempty P d S x). pose proof (nonempty P d S y). pose proof (nonempty P d S z). lia.
  Qed.

  Definition check_star (centre : Z) (leaves : list Z) : bool :=
    two_way P && proper P && forallb (meet P centre) leaves && pairwise (apart P) leaves.

  (** Which corner of the centre's cube a leaf holds, in binary. *)
  Fixpoint corner (centre leaf : Z) (ds : list dimension) : Z :=
    match ds with [] => 0 | d :: ds => 2 * corner centre leaf ds + Z.b2z (lo d leaf <=? lo d centre) end.

  Lemma corner_range centre leaf ds : 0 <= corner centre leaf ds < 2 ^ len ds.
  Proof.
    unfold len. induction ds; cbn [corner length]; [easy|]. rewrite Nat2Z.inj_succ, Z.pow_succ_r by lia.
    revert IHds. generalize (2 ^ Z.of_nat (length ds)). lia.
  Qed.

  Theorem star_sound centre leaves : check_star centre leaves = true -> needs P (Z.log2_up (len leaves)).
  Proof.
    intros [[[W Q]%andb_prop M]%andb_prop A]%andb_prop ds [S C]. rewrite forallb_forall in M.
    destruct (Z_lt_dec 0 (len leaves)); [|rewrite Z.log2_up_nonpos; unfold len in *; lia].
    apply Z.log2_up_le_pow2; [easy|].
    replace (len leaves) with (count (fun _ => true) leaves) by (clear; unfold len; induction leaves; cbn [count length]; lia).
    apply (pigeonhole _ _ (fun leaf => corner centre leaf ds) _ _ A); [now apply Z.pow_nonneg|intros; apply corner_range|].
    intros u v Hu%M Hv%M H%C _ _. clear C. induction S as [|d ds Sd _ IH]; [easy|]. cbn [corner existsb] in *.
    apply orb_prop in H as [H|H%IH]; [|lia].
    apply (keeps P d Sd) in Hu, Hv. pose proof (in_step P d Sd Q centre u). pose proof (in_step P d Sd Q centre v).
    unfold separates, before in H. lia.
  Qed.
End Obstructions.
