def isMine = { other: Self → true }
