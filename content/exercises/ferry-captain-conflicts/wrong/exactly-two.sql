-- expect: failed-probe
select captain, sails_on from july_sailings group by 1, 2 having count(distinct vessel) = 2;
