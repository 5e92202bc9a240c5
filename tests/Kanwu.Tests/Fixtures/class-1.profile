kanwu-profile	1
# habit	written	corrected to	context	times corrected	times left
habit	練	鍊	_	12	0
habit	練	鍊	項_	12	0
# rejected	written	suggested	context
rejected	計畫	計劃	_
