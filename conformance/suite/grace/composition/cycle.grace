class hen { inherit egg }
class egg { inherit hen }
