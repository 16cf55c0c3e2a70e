g3 1 1 0	# minimize 100 (y - x^2)^2 + (1 - x)^2
 2 0 1 0 0	# variables, constraints, objectives, ranges, equalities
 0 1	# nonlinear constraints, objectives
 0 0	# network constraints: nonlinear, linear
 0 2 0	# nonlinear variables in constraints, objectives, both
 0 0 0 1	# linear network variables; functions; arithmetic, flags
 0 0 0 0 0	# discrete variables
 0 2	# nonzeros in the Jacobian, in the gradient
 0 0	# longest names: constraints, variables
 0 0 0 0 0	# common expressions
O0 0
o0
o2
n100
o5
o1
v1
o5
v0
n2
n2
o5
o1
n1
v0
n2
x2
0 -1.2
1 1
b
3
3
k1
0
G0 2
0 0
1 0
