<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. -->
<TS version="2.1" language="zh_CN">
<context>
    <name>core</name>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>Cannot write %1: %2. Check the folder&apos;s permissions and free space.</source>
        <translation>无法写入 %1：%2。请检查文件夹权限和剩余空间。</translation>
    </message>
    <message>
        <source>%1 is not valid %2 text. Save it as UTF-8.</source>
        <translation>%1 不是有效的 %2 文本。请另存为 UTF-8。</translation>
    </message>
    <message>
        <source>There is no file %1. Check its name and folder.</source>
        <translation>文件 %1 不存在。请检查文件名和所在文件夹。</translation>
    </message>
    <message>
        <source>Cannot read %1: %2.</source>
        <translation>无法读取 %1：%2。</translation>
    </message>
    <message>
        <source>The part &quot;%1&quot; lies below the ground plane. Move it up to z ≥ 0.</source>
        <translation>部件“%1”位于接地平面以下。请将其移到 z ≥ 0。</translation>
    </message>
    <message>
        <source>The part &quot;%1&quot; is a sheet or an open surface, so it cannot be made of &quot;%2&quot;. Use &quot;pec&quot;, or give it a thickness.</source>
        <translation>部件“%1”是薄片或开放曲面，不能使用材料“%2”。请改用“pec”或赋予厚度。</translation>
    </message>
    <message>
        <source>The geometry kernel cannot cut the parts against each other. Let them overlap clearly instead of grazing.</source>
        <translation>几何内核无法对部件求交。请让它们明显重叠，而不是恰好相切。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; overlaps &quot;%2&quot;. Move one of them.</source>
        <translation>“%1”与“%2”重叠。请移动其中一个。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; reaches below the ground plane. Move it up.</source>
        <translation>“%1”伸到了接地平面以下。请将其上移。</translation>
    </message>
    <message>
        <source>The gap &quot;%1&quot; lies on or in a solid conductor, which shorts it. Let it span only the space between conductors.</source>
        <translation>间隙“%1”位于实心导体表面或内部而被短路。它只能跨越导体之间的空间。</translation>
    </message>
    <message>
        <source>A conductor covers the aperture of &quot;%1&quot;. The pin may be no wider than the inner radius there, and &quot;direction&quot; must point out of the conducting plane.</source>
        <translation>有导体遮住了“%1”的口径。探针在该处不能粗于内半径，且“direction”必须指向导电平面之外。</translation>
    </message>
    <message>
        <source>%1 is damaged or holds no surfaces. Export it again.</source>
        <translation>%1 已损坏或不含曲面。请重新导出。</translation>
    </message>
    <message>
        <source>The geometry kernel cannot build this (%1). Check its dimensions.</source>
        <translation>几何内核无法构建此形状（%1）。请检查尺寸。</translation>
    </message>
    <message>
        <source>All points of the outline are the same. Move them apart.</source>
        <translation>轮廓的所有点都重合。请将它们分开。</translation>
    </message>
    <message>
        <source>The outline crosses itself or encloses no area. List its corners in order round it.</source>
        <translation>轮廓自相交或未围成面积。请沿轮廓依次列出顶点。</translation>
    </message>
    <message>
        <source>A union cannot mix solids and sheets. Make them separate parts; conductors that touch are joined anyway.</source>
        <translation>并集不能混合实体和薄片。请分成不同部件；相接触的导体本来就是连通的。</translation>
    </message>
    <message>
        <source>A sheet cannot cut a solid. Give it a thickness.</source>
        <translation>薄片不能切割实体。请赋予它厚度。</translation>
    </message>
    <message>
        <source>The geometry kernel cannot combine these shapes. Let them overlap clearly instead of grazing.</source>
        <translation>几何内核无法组合这些形状。请让它们明显重叠，而不是恰好相切。</translation>
    </message>
    <message>
        <source>Nothing is left of this shape. Check the positions and the order of its operands.</source>
        <translation>此形状的运算结果为空。请检查各操作数的位置和顺序。</translation>
    </message>
    <message>
        <source>Only a sheet can be extruded or revolved, such as a polygon or a disc.</source>
        <translation>只有多边形、圆盘等薄片才能拉伸或旋转成体。</translation>
    </message>
    <message>
        <source>The sheet sweeps out no volume. It must move out of its own plane.</source>
        <translation>薄片没有扫出体积。它必须移出自身所在的平面。</translation>
    </message>
    <message>
        <source>Gmsh cannot mesh one of the faces (%1). Simplify the shape, or change its mesh size.</source>
        <translation>Gmsh 无法剖分某个面（%1）。请简化形状或更改网格尺寸。</translation>
    </message>
    <message>
        <source>Metal runs along the gap &quot;%1&quot; and shorts it. Make it as wide as the sheet that it cuts.</source>
        <translation>间隙“%1”旁的金属将其短路。请使它与所切断的薄片同宽。</translation>
    </message>
    <message>
        <source>This end of the gap &quot;%1&quot; touches no conductor along its width. Move it onto one, or turn the gap with &quot;across&quot;.</source>
        <translation>间隙“%1”的这一端沿宽度方向未接触导体。请将其移到导体上，或用“across”调整方向。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; and &quot;%2&quot; do not touch along a line. Move them together, or remove this.</source>
        <translation>“%1”与“%2”没有沿线接触。请让它们相接，或删除此项。</translation>
    </message>
    <message>
        <source>The contact of &quot;%1&quot; and &quot;%2&quot; already has a port, a load or an insulation. Remove one.</source>
        <translation>“%1”与“%2”的接触处已有端口、负载或绝缘。请删除其中一个。</translation>
    </message>
    <message>
        <source>The part &quot;%1&quot; has no effect: later parts, conductors or the background cover all of it. Where solids overlap, the later one wins.</source>
        <translation>部件“%1”不起作用：它被后面的部件、导体或背景完全覆盖。实体重叠时以后者为准。</translation>
    </message>
    <message>
        <source>Conductors touch in a single point at (%1, %2, %3) mm, which carries no current and spoils the accuracy. Let them overlap, or leave a gap.</source>
        <translation>导体在 (%1, %2, %3) mm 处仅有点接触，无法导通电流并会降低精度。请让它们重叠或留出间隙。</translation>
    </message>
    <message>
        <source>The mesh of &quot;%1&quot; has only %2 triangles to a wavelength at %3, so results may be wrong. Refine it.</source>
        <translation>“%1”的网格在 %3 时每波长只有 %2 个三角形，结果可能有误。请加密网格。</translation>
    </message>
    <message>
        <source>No pin stands on the inner conductor of &quot;%1&quot;, so it is an open-ended line. For a probe, add a conducting cylinder that starts in the aperture&apos;s plane and comes after any dielectric round it.</source>
        <translation>“%1”的内导体上没有探针，因此它是终端开路的同轴线。若需探针，请添加一个起于口径平面的导体圆柱，并排在包围它的介质之后。</translation>
    </message>
    <message>
        <source>%1 is not a Gmsh mesh of three-node or six-node triangles%2. Export it again.</source>
        <translation>%1 不是由三节点或六节点三角形组成的 Gmsh 网格%2。请重新导出。</translation>
    </message>
    <message>
        <source>The mesh has holes or inner walls, so it bounds no solid of &quot;%1&quot;. Close it, or make the part &quot;pec&quot;.</source>
        <translation>网格有孔洞或内壁，无法围成“%1”实体。请将其封闭，或把部件设为“pec”。</translation>
    </message>
    <message>
        <source>Meshing</source>
        <translation>正在剖分网格</translation>
    </message>
    <message>
        <source>There is nothing to solve. Add a part that differs from the background.</source>
        <translation>没有可求解的内容。请添加与背景不同的部件。</translation>
    </message>
    <message>
        <source>A variable&apos;s name may hold only the letters a to z, digits and _, and may not start with a digit.</source>
        <translation>变量名只能包含字母 a 到 z、数字和 _，且不能以数字开头。</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;. Define it, or did you mean &quot;%2&quot;?</source>
        <translation>变量“%1”不存在。请先定义，或者您是指“%2”？</translation>
    </message>
    <message>
        <source>These variables depend on each other in a circle: %1 → %2. Give one a number.</source>
        <translation>这些变量循环依赖：%1 → %2。请给其中一个赋数值。</translation>
    </message>
    <message>
        <source>More than %1 variables depend on each other in a chain. Shorten it.</source>
        <translation>变量的依赖链超过 %1 层。请将其缩短。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; holds a comma. Write decimals with a point.</source>
        <translation>“%1”含有逗号。小数请使用小数点。</translation>
    </message>
    <message>
        <source>Cannot read the expression &quot;%1&quot;: %2</source>
        <translation>无法解析表达式“%1”：%2</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a finite number. Look for a division by zero or the root of a negative number.</source>
        <translation>“%1”不是有限数。请检查是否除以零或对负数开方。</translation>
    </message>
    <message>
        <source>There is no study &quot;%1&quot;. The project has: %2.</source>
        <translation>研究“%1”不存在。项目中有：%2。</translation>
    </message>
    <message>
        <source>The file is nested more than %1 levels deep. Flatten it.</source>
        <translation>文件嵌套超过 %1 层。请减少嵌套。</translation>
    </message>
    <message>
        <source>This key is given twice. Remove one.</source>
        <translation>此键出现了两次。请删除一个。</translation>
    </message>
    <message>
        <source>The text is not UTF-8 (%1). Save the file as UTF-8.</source>
        <translation>文本不是 UTF-8（%1）。请将文件另存为 UTF-8。</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1. Check the commas, quotes and brackets there.</source>
        <translation>这不是有效的 JSON：%1。请检查该处的逗号、引号和括号。</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is used twice. Rename one.</source>
        <translation>名称“%1”重复。请重命名其中一个。</translation>
    </message>
    <message>
        <source>This material is built in. Choose another name.</source>
        <translation>这是内置材料。请换一个名称。</translation>
    </message>
    <message>
        <source>There is no material &quot;%1&quot;. Define it under &quot;materials&quot;, or did you mean &quot;%2&quot;?</source>
        <translation>材料“%1”不存在。请在“materials”中定义，或者您是指“%2”？</translation>
    </message>
    <message>
        <source>This direction runs along the gap. It must run across it.</source>
        <translation>此方向与间隙平行，必须横跨间隙。</translation>
    </message>
    <message>
        <source>There is no conducting part &quot;%1&quot;. Name one; only the first may be the ground plane.</source>
        <translation>导体部件“%1”不存在。请指定一个；只有第一个可以是接地平面。</translation>
    </message>
    <message>
        <source>Name two different parts.</source>
        <translation>请指定两个不同的部件。</translation>
    </message>
    <message>
        <source>The outer radius must be greater than the inner radius.</source>
        <translation>外半径必须大于内半径。</translation>
    </message>
    <message>
        <source>The load is empty. Give it a resistance, an inductance or a capacitance.</source>
        <translation>负载为空。请给定电阻、电感或电容。</translation>
    </message>
    <message>
        <source>A wave cannot come from below the ground plane. Keep θ within 90°.</source>
        <translation>入射波不能来自接地平面下方。θ 不得超过 90°。</translation>
    </message>
    <message>
        <source>The sweep runs backwards. Swap &quot;start&quot; and &quot;stop&quot;.</source>
        <translation>扫频方向反了。请交换起点和终点。</translation>
    </message>
    <message>
        <source>A single frequency takes one point, and a band at least two. Change &quot;points&quot; or &quot;stop&quot;.</source>
        <translation>单一频率只需一个点，频带至少需要两个点。请修改点数或终点。</translation>
    </message>
    <message>
        <source>A study&apos;s name becomes a folder&apos;s, so it may not hold / or \ or start with a dot.</source>
        <translation>研究名称将用作文件夹名，不能含有 / 或 \，也不能以点开头。</translation>
    </message>
    <message>
        <source>This is not a Fieldwright project, which starts with {&quot;format&quot;: &quot;fieldwright/1&quot;.</source>
        <translation>这不是 Fieldwright 项目；项目应以 {&quot;format&quot;: &quot;fieldwright/1&quot; 开头。</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot; to set. The project has: %2.</source>
        <translation>没有可设置的变量“%1”。项目中有：%2。</translation>
    </message>
    <message>
        <source>Expected a number or an expression in quotes, not %1.</source>
        <translation>此处应为数字或带引号的表达式，而不是 %1。</translation>
    </message>
    <message>
        <source>Must be at least %1, but is %2.</source>
        <translation>不得小于 %1，当前为 %2。</translation>
    </message>
    <message>
        <source>Must be greater than %1, but is %2.</source>
        <translation>必须大于 %1，当前为 %2。</translation>
    </message>
    <message>
        <source>Must be at most %1, but is %2.</source>
        <translation>不得大于 %1，当前为 %2。</translation>
    </message>
    <message>
        <source>Expected a whole number, not %1.</source>
        <translation>此处应为整数，而不是 %1。</translation>
    </message>
    <message>
        <source>This version of Fieldwright knows only &quot;%2&quot; here, not &quot;%1&quot;.</source>
        <translation>此版本的 Fieldwright 在此处只识别“%2”，不识别“%1”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is unknown. Did you mean &quot;%2&quot;? The choices are: %3.</source>
        <translation>无法识别“%1”。您是指“%2”吗？可选项：%3。</translation>
    </message>
    <message>
        <source>Expected a list in [ ], not %1.</source>
        <translation>此处应为 [ ] 中的列表，而不是 %1。</translation>
    </message>
    <message>
        <source>Too few entries: %1 where %2 are needed.</source>
        <translation>条目太少：有 %1 个，需要 %2 个。</translation>
    </message>
    <message>
        <source>Too many entries: %1 where %2 are allowed.</source>
        <translation>条目太多：有 %1 个，最多 %2 个。</translation>
    </message>
    <message>
        <source>Unknown key &quot;%1&quot;. Did you mean &quot;%2&quot;?</source>
        <translation>未知的键“%1”。您是指“%2”吗？</translation>
    </message>
    <message>
        <source>The key &quot;%1&quot; is missing. Add it.</source>
        <translation>缺少键“%1”。请添加。</translation>
    </message>
    <message>
        <source>Expected keys and values in { }, not %1.</source>
        <translation>此处应为 { } 中的键值对，而不是 %1。</translation>
    </message>
    <message>
        <source>The key &quot;type&quot; is missing. Add one of: %1.</source>
        <translation>缺少键“type”。请从以下选项中添加一个：%1。</translation>
    </message>
    <message>
        <source>Expected text in quotes, not %1.</source>
        <translation>此处应为带引号的文本，而不是 %1。</translation>
    </message>
    <message>
        <source>This may not be empty.</source>
        <translation>此项不能为空。</translation>
    </message>
    <message>
        <source>Expected true or false, not %1.</source>
        <translation>此处应为 true 或 false，而不是 %1。</translation>
    </message>
    <message>
        <source>The box has no thickness. Move a corner, or use a rectangle for a sheet.</source>
        <translation>长方体没有厚度。请移动一个角点；若需薄片请使用矩形。</translation>
    </message>
    <message>
        <source>A rectangle&apos;s corners must be equal in exactly one coordinate. Use a box for a solid.</source>
        <translation>矩形的两个角点必须恰有一个坐标相同。若需实体请使用长方体。</translation>
    </message>
    <message>
        <source>A revolution needs either &quot;profile&quot; or &quot;shape&quot;.</source>
        <translation>旋转体需要轮廓线或薄片，二者取一。</translation>
    </message>
    <message>
        <source>A distance from the axis cannot be negative.</source>
        <translation>到轴的距离不能为负。</translation>
    </message>
    <message>
        <source>A direction cannot be zero.</source>
        <translation>方向不能为零。</translation>
    </message>
    <message>
        <source>&quot;from&quot; and &quot;to&quot; are the same point. Move one.</source>
        <translation>起点和终点重合。请移动其中一个。</translation>
    </message>
    <message>
        <source>An ogive&apos;s radius must be less than half its length.</source>
        <translation>橄榄体的半径必须小于长度的一半。</translation>
    </message>
    <message>
        <source>The system of equations is singular. Look for surfaces that lie on each other.</source>
        <translation>方程组奇异。请检查是否有相互重合的曲面。</translation>
    </message>
    <message>
        <source>%1 is damaged or is no results file (at &quot;%2&quot;). Run the study again.</source>
        <translation>%1 已损坏或不是结果文件（位于“%2”）。请重新运行该研究。</translation>
    </message>
    <message>
        <source>Cannot write %1. Check the folder&apos;s permissions and free space.</source>
        <translation>无法写入 %1。请检查文件夹权限和剩余空间。</translation>
    </message>
    <message>
        <source>Best match</source>
        <translation>最佳匹配</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Reflection</source>
        <translation>反射系数</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>阻抗</translation>
    </message>
    <message>
        <source>VSWR</source>
        <translation>驻波比</translation>
    </message>
    <message>
        <source>Directivity</source>
        <translation>方向性系数</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>Realised gain</source>
        <translation>实际增益</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>效率</translation>
    </message>
    <message>
        <source>Strongest scattering</source>
        <translation>最强散射</translation>
    </message>
    <message>
        <source>Peak bistatic RCS</source>
        <translation>双站 RCS 峰值</translation>
    </message>
    <message>
        <source>Scattering cross-section</source>
        <translation>散射截面</translation>
    </message>
    <message>
        <source>Absorption cross-section</source>
        <translation>吸收截面</translation>
    </message>
    <message>
        <source>−10 dB band</source>
        <translation>−10 dB 频带</translation>
    </message>
    <message>
        <source>Refined unknowns</source>
        <translation>加密后未知量</translation>
    </message>
    <message>
        <source>S moved by</source>
        <translation>S 的变化</translation>
    </message>
    <message>
        <source>Best match moved by</source>
        <translation>最佳匹配的偏移</translation>
    </message>
    <message>
        <source>Pattern moved by</source>
        <translation>方向图的变化</translation>
    </message>
    <message>
        <source>%1 has format version %2, and this Fieldwright reads up to %3. Update Fieldwright.</source>
        <translation>%1 的格式版本为 %2，而此 Fieldwright 最高只能读取 %3。请更新 Fieldwright。</translation>
    </message>
    <message>
        <source>%1, line %2: the data are missing or end early. Check that the name&apos;s ending gives the number of ports.</source>
        <translation>%1 第 %2 行：数据缺失或提前结束。请检查扩展名是否与端口数一致。</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a number. Write decimals with a point, and comments after !.</source>
        <translation>%1 第 %2 行：“%3”不是数字。小数请使用小数点，注释请写在 ! 之后。</translation>
    </message>
    <message>
        <source>%1, line %2: the option &quot;%3&quot; is not supported. Export the network as S-parameters.</source>
        <translation>%1 第 %2 行：不支持选项“%3”。请将网络导出为 S 参数。</translation>
    </message>
    <message>
        <source>%1, line %2: the frequencies must rise. Check that the name&apos;s ending gives the number of ports.</source>
        <translation>%1 第 %2 行：频率必须递增。请检查扩展名是否与端口数一致。</translation>
    </message>
    <message>
        <source>The mesh has no inner edge to carry a current. Refine it.</source>
        <translation>网格没有可承载电流的内部边。请加密网格。</translation>
    </message>
    <message>
        <source>Preparing %1 unknowns</source>
        <translation>正在准备 %1 个未知量</translation>
    </message>
    <message>
        <source>Solving at %1</source>
        <translation>正在求解 %1</translation>
    </message>
    <message>
        <source>The solution at %1 is not finite. Check the materials and the units.</source>
        <translation>%1 处的解不是有限值。请检查材料和单位。</translation>
    </message>
    <message>
        <source>At %1 the inside of a solid conductor resonates, which falsifies the currents shown on it. Fields outside and S-parameters are not affected. To see the true currents, shift the frequency a little.</source>
        <translation>在 %1 处实心导体内部发生谐振，其表面显示的电流失真。外部场和 S 参数不受影响。若要查看真实电流，请略微改变频率。</translation>
    </message>
    <message>
        <source>Nothing drives the study &quot;%1&quot;. Add a port, a plane wave or a monostatic RCS.</source>
        <translation>研究“%1”没有激励。请添加端口、平面波或单站 RCS。</translation>
    </message>
    <message>
        <source>The power balance is off by %1 %, so the results may be as far off. Refine the mesh.</source>
        <translation>功率平衡偏差 %1 %，结果可能有同等误差。请加密网格。</translation>
    </message>
    <message>
        <source>Reciprocity is off by %1 %, so the results may be as far off. Refine the mesh.</source>
        <translation>互易性偏差 %1 %，结果可能有同等误差。请加密网格。</translation>
    </message>
    <message>
        <source>The model is too big for the memory. It is %1 wavelengths across at %2 and takes about %3 unknowns and %4, but this machine has %5. Check the units, or lower the frequency or the mesh&apos;s refinement.</source>
        <translation>模型超出内存容量。它在 %2 时尺寸为 %1 个波长，约需 %3 个未知量和 %4 内存，而本机只有 %5。请检查单位，或降低频率或网格加密倍数。</translation>
    </message>
    <message>
        <source>The surfaces near (%1, %2, %3) mm do not close properly. Let parts there overlap or stand clear instead of grazing each other.</source>
        <translation>(%1, %2, %3) mm 附近的曲面未正确闭合。请让该处部件重叠或分开，而不是恰好相切。</translation>
    </message>
    <message>
        <source>Cannot start %1. Build or install Fieldwright again.</source>
        <translation>无法启动 %1。请重新构建或安装 Fieldwright。</translation>
    </message>
    <message>
        <source>The geometry kernel stopped unexpectedly. Simplify the shapes that you changed last, or export the CAD file again. %1</source>
        <translation>几何内核意外终止。请简化最近修改的形状，或重新导出 CAD 文件。%1</translation>
    </message>
    <message>
        <source>The name &quot;%1&quot; is taken. Choose another.</source>
        <translation>名称“%1”已被占用。请换一个。</translation>
    </message>
    <message>
        <source>Click a conducting pin, a flat conductor or the ground plane.</source>
        <translation>请单击导体探针、平面导体或接地平面。</translation>
    </message>
    <message>
        <source>Click a flat conducting strip, where its sides are parallel.</source>
        <translation>请在两侧平行之处单击平面导体带。</translation>
    </message>
    <message>
        <source>Click a straight edge of a conductor.</source>
        <translation>请单击导体的一条直边。</translation>
    </message>
    <message>
        <source>No other conductor faces this edge. Place the port between two points instead.</source>
        <translation>这条边对面没有其他导体。请改在两点之间放置端口。</translation>
    </message>
    <message>
        <source>--set takes VAR=VALUE, not &quot;%1&quot;.</source>
        <translation>--set 的格式为 VAR=VALUE，而不是“%1”。</translation>
    </message>
    <message>
        <source>The project has no study. Add one.</source>
        <translation>项目中没有研究。请添加一个。</translation>
    </message>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>A Fieldwright project, saved as NAME.fw.json.</source>
        <translation>Fieldwright 项目，保存为 NAME.fw.json。</translation>
    </message>
    <message>
        <source>Schema</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>For text editors; ignored.</source>
        <translation>供文本编辑器使用，程序会忽略。</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Title</source>
        <translation>标题</translation>
    </message>
    <message>
        <source>Description</source>
        <translation>说明</translation>
    </message>
    <message>
        <source>First view</source>
        <translation>初始视图</translation>
    </message>
    <message>
        <source>What the window shows once there are results.</source>
        <translation>有结果后窗口显示的内容。</translation>
    </message>
    <message>
        <source>geometry</source>
        <translation>几何</translation>
    </message>
    <message>
        <source>mesh</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>currents</source>
        <translation>电流</translation>
    </message>
    <message>
        <source>fields</source>
        <translation>场</translation>
    </message>
    <message>
        <source>pattern</source>
        <translation>方向图</translation>
    </message>
    <message>
        <source>Units</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Variables</source>
        <translation>变量</translation>
    </message>
    <message>
        <source>Names for numbers or expressions, in any order.</source>
        <translation>数字或表达式的名称，顺序任意。</translation>
    </message>
    <message>
        <source>Materials</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>By name. `pec` and `vacuum` are built in.</source>
        <translation>按名称定义。`pec` 和 `vacuum` 为内置材料。</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>背景</translation>
    </message>
    <message>
        <source>Parts</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>Where solids overlap, the later one wins. Conducting sheets are always kept.</source>
        <translation>实体重叠时以后者为准。导体薄片始终保留。</translation>
    </message>
    <message>
        <source>Ports</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>Loads</source>
        <translation>负载</translation>
    </message>
    <message>
        <source>Insulations</source>
        <translation>绝缘</translation>
    </message>
    <message>
        <source>Excitations</source>
        <translation>激励</translation>
    </message>
    <message>
        <source>Each is solved on its own. Ports and monostatic studies need none.</source>
        <translation>每个激励单独求解。端口和单站研究不需要激励。</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Studies</source>
        <translation>研究</translation>
    </message>
    <message>
        <source>Angles</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>First, last and count.</source>
        <translation>起始值、终止值和点数。</translation>
    </message>
    <message>
        <source>Positions</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>The units of plain numbers. Angles are always degrees.</source>
        <translation>纯数字所用的单位。角度始终以度为单位。</translation>
    </message>
    <message>
        <source>Length</source>
        <translation>长度</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>`lm` is light metres.</source>
        <translation>`lm` 表示光米。</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>A uniform, isotropic medium.</source>
        <translation>均匀、各向同性的媒质。</translation>
    </message>
    <message>
        <source>Relative permittivity</source>
        <translation>相对介电常数</translation>
    </message>
    <message>
        <source>Loss tangent</source>
        <translation>损耗角正切</translation>
    </message>
    <message>
        <source>Relative permeability</source>
        <translation>相对磁导率</translation>
    </message>
    <message>
        <source>Magnetic loss tangent</source>
        <translation>磁损耗角正切</translation>
    </message>
    <message>
        <source>Conductivity</source>
        <translation>电导率</translation>
    </message>
    <message>
        <source>Free space</source>
        <translation>自由空间</translation>
    </message>
    <message>
        <source>Vacuum all round.</source>
        <translation>四周均为真空。</translation>
    </message>
    <message>
        <source>Ground plane</source>
        <translation>接地平面</translation>
    </message>
    <message>
        <source>Part</source>
        <translation>部件</translation>
    </message>
    <message>
        <source>A solid or a sheet of one material.</source>
        <translation>由一种材料构成的实体或薄片。</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Sheets must be conductors.</source>
        <translation>薄片必须是导体。</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Hidden</source>
        <translation>隐藏</translation>
    </message>
    <message>
        <source>The window does not draw it, but it is still solved.</source>
        <translation>窗口中不显示，但仍参与求解。</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>长方体</translation>
    </message>
    <message>
        <source>A solid block with its edges along the axes.</source>
        <translation>各棱平行于坐标轴的实心块。</translation>
    </message>
    <message>
        <source>First corner</source>
        <translation>第一角点</translation>
    </message>
    <message>
        <source>Opposite corner</source>
        <translation>对角点</translation>
    </message>
    <message>
        <source>Sphere</source>
        <translation>球体</translation>
    </message>
    <message>
        <source>A solid ball.</source>
        <translation>实心球。</translation>
    </message>
    <message>
        <source>Centre</source>
        <translation>中心</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>圆柱</translation>
    </message>
    <message>
        <source>A solid round rod.</source>
        <translation>实心圆杆。</translation>
    </message>
    <message>
        <source>From</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>The centre of one end.</source>
        <translation>一端的中心。</translation>
    </message>
    <message>
        <source>To</source>
        <translation>终点</translation>
    </message>
    <message>
        <source>The centre of the other end.</source>
        <translation>另一端的中心。</translation>
    </message>
    <message>
        <source>Cone</source>
        <translation>圆锥</translation>
    </message>
    <message>
        <source>A solid cone, pointed or cut off.</source>
        <translation>实心圆锥或圆台。</translation>
    </message>
    <message>
        <source>The centre of the base.</source>
        <translation>底面中心。</translation>
    </message>
    <message>
        <source>The tip, or the centre of the top.</source>
        <translation>锥顶或顶面中心。</translation>
    </message>
    <message>
        <source>Base radius</source>
        <translation>底面半径</translation>
    </message>
    <message>
        <source>Top radius</source>
        <translation>顶面半径</translation>
    </message>
    <message>
        <source>Ellipsoid</source>
        <translation>椭球</translation>
    </message>
    <message>
        <source>A solid ellipsoid with its axes along x, y and z.</source>
        <translation>各轴沿 x、y、z 的实心椭球。</translation>
    </message>
    <message>
        <source>Semi-axes</source>
        <translation>半轴</translation>
    </message>
    <message>
        <source>Ogive</source>
        <translation>橄榄体</translation>
    </message>
    <message>
        <source>A circular arc turned about the x axis: a solid with two tips, centred on the origin.</source>
        <translation>圆弧绕 x 轴旋转而成、两端尖的实体，中心在原点。</translation>
    </message>
    <message>
        <source>From tip to tip.</source>
        <translation>两个尖端之间的距离。</translation>
    </message>
    <message>
        <source>At the middle; less than half the length.</source>
        <translation>中部的半径，须小于长度的一半。</translation>
    </message>
    <message>
        <source>Almond</source>
        <translation>杏仁体</translation>
    </message>
    <message>
        <source>The NASA almond: tip on +x, widest along y at x = 0.</source>
        <translation>NASA 杏仁体：尖端朝 +x，在 x = 0 处沿 y 最宽。</translation>
    </message>
    <message>
        <source>Rectangle</source>
        <translation>矩形</translation>
    </message>
    <message>
        <source>A sheet between two corners that are equal in one coordinate.</source>
        <translation>由两个角点确定的薄片，两点有一个坐标相同。</translation>
    </message>
    <message>
        <source>Disc</source>
        <translation>圆盘</translation>
    </message>
    <message>
        <source>A round sheet.</source>
        <translation>圆形薄片。</translation>
    </message>
    <message>
        <source>Normal</source>
        <translation>法向</translation>
    </message>
    <message>
        <source>Polygon</source>
        <translation>多边形</translation>
    </message>
    <message>
        <source>A horizontal sheet with straight sides.</source>
        <translation>由直边围成的水平薄片。</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Outline</source>
        <translation>轮廓</translation>
    </message>
    <message>
        <source>The corners in order, either way round.</source>
        <translation>依次排列的顶点，顺时针或逆时针均可。</translation>
    </message>
    <message>
        <source>Holes</source>
        <translation>孔</translation>
    </message>
    <message>
        <source>Outlines to cut out.</source>
        <translation>要挖去的轮廓。</translation>
    </message>
    <message>
        <source>Extrusion</source>
        <translation>拉伸体</translation>
    </message>
    <message>
        <source>The solid that a sheet sweeps out along a straight line.</source>
        <translation>薄片沿直线扫出的实体。</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>薄片</translation>
    </message>
    <message>
        <source>Displacement</source>
        <translation>位移</translation>
    </message>
    <message>
        <source>Revolution</source>
        <translation>旋转体</translation>
    </message>
    <message>
        <source>What a profile or a sheet sweeps out round an axis. Give one of the two.</source>
        <translation>轮廓线或薄片绕轴扫出的形状，二者取一。</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>轮廓线</translation>
    </message>
    <message>
        <source>Pairs of the distance from the axis and the height along it.</source>
        <translation>每对数值为到轴的距离和沿轴的高度。</translation>
    </message>
    <message>
        <source>Solid</source>
        <translation>实心</translation>
    </message>
    <message>
        <source>Close and fill the profile. Otherwise it makes a thin shell, such as a horn.</source>
        <translation>闭合并填充轮廓线；否则生成薄壳，例如喇叭。</translation>
    </message>
    <message>
        <source>Point on the axis</source>
        <translation>轴上一点</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>轴</translation>
    </message>
    <message>
        <source>Angle</source>
        <translation>角度</translation>
    </message>
    <message>
        <source>Union</source>
        <translation>并集</translation>
    </message>
    <message>
        <source>Everything that lies in any of the shapes.</source>
        <translation>属于任一形状的全部区域。</translation>
    </message>
    <message>
        <source>Shapes</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>All solids, or all sheets.</source>
        <translation>须全为实体或全为薄片。</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>差集</translation>
    </message>
    <message>
        <source>The first shape less the rest.</source>
        <translation>第一个形状减去其余形状。</translation>
    </message>
    <message>
        <source>A solid cuts solids and sheets; a sheet cuts sheets.</source>
        <translation>实体可切割实体和薄片；薄片只能切割薄片。</translation>
    </message>
    <message>
        <source>Intersection</source>
        <translation>交集</translation>
    </message>
    <message>
        <source>What all the shapes have in common.</source>
        <translation>所有形状的公共部分。</translation>
    </message>
    <message>
        <source>Solids or sheets.</source>
        <translation>实体或薄片。</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>平移</translation>
    </message>
    <message>
        <source>A shape, shifted.</source>
        <translation>平移后的形状。</translation>
    </message>
    <message>
        <source>Rotate</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>A shape, turned anticlockwise as seen from the tip of the axis.</source>
        <translation>从轴的正端看，逆时针旋转后的形状。</translation>
    </message>
    <message>
        <source>Mirror</source>
        <translation>镜像</translation>
    </message>
    <message>
        <source>The mirror image of a shape, without the original.</source>
        <translation>形状的镜像，不含原形状。</translation>
    </message>
    <message>
        <source>Normal of the mirror</source>
        <translation>镜面法向</translation>
    </message>
    <message>
        <source>Point on the mirror</source>
        <translation>镜面上一点</translation>
    </message>
    <message>
        <source>Scale</source>
        <translation>缩放</translation>
    </message>
    <message>
        <source>A shape, enlarged or shrunk.</source>
        <translation>放大或缩小后的形状。</translation>
    </message>
    <message>
        <source>Factor</source>
        <translation>比例</translation>
    </message>
    <message>
        <source>Stretch</source>
        <translation>拉伸比例</translation>
    </message>
    <message>
        <source>Further factors along x, y and z.</source>
        <translation>沿 x、y、z 的附加比例。</translation>
    </message>
    <message>
        <source>Fixed point</source>
        <translation>不动点</translation>
    </message>
    <message>
        <source>Picked solid or face</source>
        <translation>拾取的实体或面</translation>
    </message>
    <message>
        <source>The one solid or face of a shape that is nearest to a point. A face is a sheet.</source>
        <translation>形状中离某点最近的实体或面。面即为薄片。</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>类别</translation>
    </message>
    <message>
        <source>solid</source>
        <translation>实体</translation>
    </message>
    <message>
        <source>face</source>
        <translation>面</translation>
    </message>
    <message>
        <source>Point</source>
        <translation>点</translation>
    </message>
    <message>
        <source>Imported file</source>
        <translation>导入的文件</translation>
    </message>
    <message>
        <source>File</source>
        <translation>文件</translation>
    </message>
    <message>
        <source>Relative to the project file.</source>
        <translation>相对于项目文件。</translation>
    </message>
    <message>
        <source>Unit</source>
        <translation>单位</translation>
    </message>
    <message>
        <source>Port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>Coaxial port</source>
        <translation>同轴端口</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>The centre of the aperture; z is 0 if left out.</source>
        <translation>口径中心；省略时 z 为 0。</translation>
    </message>
    <message>
        <source>Direction</source>
        <translation>方向</translation>
    </message>
    <message>
        <source>The way that the pin points.</source>
        <translation>探针的指向。</translation>
    </message>
    <message>
        <source>Inner radius</source>
        <translation>内半径</translation>
    </message>
    <message>
        <source>Outer radius</source>
        <translation>外半径</translation>
    </message>
    <message>
        <source>Permittivity of the line</source>
        <translation>同轴线介电常数</translation>
    </message>
    <message>
        <source>Reference impedance</source>
        <translation>参考阻抗</translation>
    </message>
    <message>
        <source>S is referred to it, and it terminates the port while another is driven.</source>
        <translation>S 参数以它为参考；激励其他端口时，本端口以它端接。</translation>
    </message>
    <message>
        <source>Lumped port</source>
        <translation>集总端口</translation>
    </message>
    <message>
        <source>A rectangular gap with a uniform voltage. It bridges two conductors, or cuts across the whole width of a sheet.</source>
        <translation>电压均匀的矩形间隙，跨接两个导体，或横切整个薄片。</translation>
    </message>
    <message>
        <source>The middle of the negative end, on a conductor.</source>
        <translation>负端的中点，位于导体上。</translation>
    </message>
    <message>
        <source>The middle of the positive end, on a conductor.</source>
        <translation>正端的中点，位于导体上。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Direction of the width</source>
        <translation>宽度方向</translation>
    </message>
    <message>
        <source>By default it follows the sheet or the edge that the gap touches.</source>
        <translation>默认沿间隙所接触的薄片或边。</translation>
    </message>
    <message>
        <source>Port at a contact</source>
        <translation>接触处端口</translation>
    </message>
    <message>
        <source>Between</source>
        <translation>接触双方</translation>
    </message>
    <message>
        <source>Two conducting parts that touch, the negative one first. The first may be `ground_plane`.</source>
        <translation>两个相接触的导体部件，负端在前。第一个可以是 `ground_plane`。</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>负载</translation>
    </message>
    <message>
        <source>Lumped load</source>
        <translation>集总负载</translation>
    </message>
    <message>
        <source>A resistor, an inductor and a capacitor, or some of them, in a gap like a lumped port&apos;s.</source>
        <translation>电阻、电感、电容或其中几种，位于与集总端口相同的间隙中。</translation>
    </message>
    <message>
        <source>Circuit</source>
        <translation>电路</translation>
    </message>
    <message>
        <source>series</source>
        <translation>串联</translation>
    </message>
    <message>
        <source>parallel</source>
        <translation>并联</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>电阻</translation>
    </message>
    <message>
        <source>Inductance</source>
        <translation>电感</translation>
    </message>
    <message>
        <source>Capacitance</source>
        <translation>电容</translation>
    </message>
    <message>
        <source>Load at a contact</source>
        <translation>接触处负载</translation>
    </message>
    <message>
        <source>The same along the line where two conductors touch.</source>
        <translation>同样的负载，位于两导体的接触线上。</translation>
    </message>
    <message>
        <source>Insulation</source>
        <translation>绝缘</translation>
    </message>
    <message>
        <source>No current crosses the line where two conductors touch.</source>
        <translation>电流不通过两导体的接触线。</translation>
    </message>
    <message>
        <source>Excitation</source>
        <translation>激励</translation>
    </message>
    <message>
        <source>Plane wave</source>
        <translation>平面波</translation>
    </message>
    <message>
        <source>1 V/m, with phase zero at the origin.</source>
        <translation>1 V/m，原点处相位为零。</translation>
    </message>
    <message>
        <source>θ</source>
        <translation>θ</translation>
    </message>
    <message>
        <source>The wave comes from this direction.</source>
        <translation>入射波来自此方向。</translation>
    </message>
    <message>
        <source>φ</source>
        <translation>φ</translation>
    </message>
    <message>
        <source>Polarisation</source>
        <translation>极化</translation>
    </message>
    <message>
        <source>theta</source>
        <translation>θ</translation>
    </message>
    <message>
        <source>phi</source>
        <translation>φ</translation>
    </message>
    <message>
        <source>Overrides for the whole model. Whatever is left out is automatic.</source>
        <translation>对整个模型的设置。未填写的项自动确定。</translation>
    </message>
    <message>
        <source>Refinement</source>
        <translation>加密倍数</translation>
    </message>
    <message>
        <source>Divides every triangle size. Use 1.5 to check convergence.</source>
        <translation>所有三角形尺寸除以此值。可用 1.5 检查收敛性。</translation>
    </message>
    <message>
        <source>Triangle size</source>
        <translation>三角形尺寸</translation>
    </message>
    <message>
        <source>Replaces the size that follows from the wavelength and the part&apos;s extent. Curves, edges and feeds may still be finer.</source>
        <translation>取代由波长和部件大小确定的尺寸。曲面、边缘和馈电处仍可能更细。</translation>
    </message>
    <message>
        <source>Curvature angle</source>
        <translation>曲率角</translation>
    </message>
    <message>
        <source>The largest turn of a curved surface across one triangle.</source>
        <translation>曲面在一个三角形内的最大转角。</translation>
    </message>
    <message>
        <source>Edge layers</source>
        <translation>边缘层数</translation>
    </message>
    <message>
        <source>Rows of thin triangles along sharp edges. 0 switches them off.</source>
        <translation>沿锐边排列的细长三角形层。0 表示关闭。</translation>
    </message>
    <message>
        <source>Curved triangles</source>
        <translation>曲面三角形</translation>
    </message>
    <message>
        <source>Six-node triangles on curved surfaces. Otherwise all are flat.</source>
        <translation>曲面上使用六节点三角形；否则全部为平面三角形。</translation>
    </message>
    <message>
        <source>Mesh of a part</source>
        <translation>部件网格</translation>
    </message>
    <message>
        <source>Overrides for one part. Its refinement multiplies the model&apos;s; the rest replace the model&apos;s.</source>
        <translation>对单个部件的设置。加密倍数与模型的相乘，其余各项取代模型的设置。</translation>
    </message>
    <message>
        <source>Study</source>
        <translation>研究</translation>
    </message>
    <message>
        <source>Frequency study</source>
        <translation>频域研究</translation>
    </message>
    <message>
        <source>Solves every port and plane wave at evenly spaced frequencies.</source>
        <translation>在等间隔的频率上求解每个端口和平面波。</translation>
    </message>
    <message>
        <source>Start</source>
        <translation>起点</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>终点</translation>
    </message>
    <message>
        <source>The start, if left out.</source>
        <translation>省略时等于起点。</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>点数</translation>
    </message>
    <message>
        <source>201 for a band and 1 for a single frequency, if left out.</source>
        <translation>省略时，频带为 201，单一频率为 1。</translation>
    </message>
    <message>
        <source>Sweep tolerance</source>
        <translation>扫频容差</translation>
    </message>
    <message>
        <source>The relative error allowed between the solved frequencies. 0 solves every point.</source>
        <translation>已求解频率之间允许的相对误差。0 表示逐点求解。</translation>
    </message>
    <message>
        <source>Far field</source>
        <translation>远场</translation>
    </message>
    <message>
        <source>Monostatic RCS</source>
        <translation>单站 RCS</translation>
    </message>
    <message>
        <source>Near field</source>
        <translation>近场</translation>
    </message>
    <message>
        <source>Co-polar direction</source>
        <translation>主极化方向</translation>
    </message>
    <message>
        <source>From +x, by Ludwig&apos;s third definition. By default the one that holds the most power.</source>
        <translation>从 +x 起算，采用 Ludwig 第三定义。默认取功率最大的方向。</translation>
    </message>
    <message>
        <source>The directions of the radar, for `monostatic.csv`.</source>
        <translation>雷达的方向，写入 `monostatic.csv`。</translation>
    </message>
    <message>
        <source>The points at which to write the total E and H to `near_field.csv`.</source>
        <translation>将总场 E 和 H 写入 `near_field.csv` 的各点。</translation>
    </message>
    <message>
        <source>x</source>
        <translation>x</translation>
    </message>
    <message>
        <source>y</source>
        <translation>y</translation>
    </message>
    <message>
        <source>z</source>
        <translation>z</translation>
    </message>
    <message>
        <source>NASA almond</source>
        <translation>NASA 杏仁体</translation>
    </message>
    <message>
        <source>The radar cross-section of a stealthy test body, from nose to tail.</source>
        <translation>低可探测测试体从头到尾的雷达散射截面。</translation>
    </message>
    <message>
        <source>Coupled monopoles</source>
        <translation>耦合单极子</translation>
    </message>
    <message>
        <source>A loaded strip between two monopoles lessens the power that one passes to the other.</source>
        <translation>两个单极子之间的加载金属带可减弱它们的耦合。</translation>
    </message>
    <message>
        <source>Probe-fed cylindrical DRA</source>
        <translation>探针馈电圆柱介质谐振天线</translation>
    </message>
    <message>
        <source>A ceramic cylinder on a ground plane, driven in its broadside mode by the pin of a coaxial line.</source>
        <translation>接地平面上的陶瓷圆柱，由同轴探针激励其边射模式。</translation>
    </message>
    <message>
        <source>Dielectric bar with seven strips</source>
        <translation>带七条金属带的介质棒</translation>
    </message>
    <message>
        <source>Strips lie on a bar and stand off it. After Shin, Glisson and Kishk (ACES Journal, 2005); the places of the strips are ours.</source>
        <translation>金属带贴在介质棒上或从棒上伸出。参照 Shin、Glisson 和 Kishk（ACES Journal，2005）；金属带的位置由我们选定。</translation>
    </message>
    <message>
        <source>Metal block among dielectrics</source>
        <translation>介质中的金属块</translation>
    </message>
    <message>
        <source>A metal bar, a strip and three dielectric bars meet along shared edges. After Shin, Glisson and Kishk (ACES Journal, 2005); the places of the dielectric bars are ours.</source>
        <translation>金属棒、金属带和三根介质棒在公共棱上相接。参照 Shin、Glisson 和 Kishk（ACES Journal，2005）；介质棒的位置由我们选定。</translation>
    </message>
    <message>
        <source>T-junction with a phantom</source>
        <translation>带虚拟介质的 T 形结</translation>
    </message>
    <message>
        <source>Three strips meet beside a dielectric of vacuum, which must change nothing. After Shin, Glisson and Kishk (ACES Journal, 2005); the dimensions are theirs.</source>
        <translation>三条金属带在真空“介质”旁相接，该介质不应改变结果。参照 Shin、Glisson 和 Kishk（ACES Journal，2005）；尺寸取自原文。</translation>
    </message>
    <message>
        <source>Dielectric sphere as a lens</source>
        <translation>介质球透镜</translation>
    </message>
    <message>
        <source>A plane wave comes to a focus behind a sphere of PTFE.</source>
        <translation>平面波在聚四氟乙烯球后方聚焦。</translation>
    </message>
    <message>
        <source>U-slot patch</source>
        <translation>U 形槽贴片</translation>
    </message>
    <message>
        <source>A slot adds a second resonance to a patch in air, and so widens its band.</source>
        <translation>开槽为空气贴片引入第二个谐振，从而展宽频带。</translation>
    </message>
    <message>
        <source>Three-element Yagi</source>
        <translation>三单元八木天线</translation>
    </message>
    <message>
        <source>A reflector and a director turn a strip dipole with a lumped port into a beam.</source>
        <translation>反射器和引向器使集总端口馈电的带状偶极子形成定向波束。</translation>
    </message>
    <message>
        <source>At %1 the model or its finest detail is so small against the wavelength that the results may be wrong. Check the unit of frequency, or raise it.</source>
        <translation>在 %1 时模型或其最细部分相对波长过小，结果可能有误。请检查频率单位，或提高频率。</translation>
    </message>
    <message>
        <source>%1, line %2: expected two numbers, a time and a value.</source>
        <translation>%1，第 %2 行：应为两个数，即时间和数值。</translation>
    </message>
    <message>
        <source>%1, line %2: the time does not rise. Sort the samples, and give each time once.</source>
        <translation>%1，第 %2 行：时间没有递增。请将采样点排序，且每个时间只出现一次。</translation>
    </message>
    <message>
        <source>%1 holds no pulse. It needs at least three lines with a time and a value, not all zero.</source>
        <translation>%1 中没有脉冲。至少需要三行时间和数值，且不能全为零。</translation>
    </message>
    <message>
        <source>The pulse in %1 must start and end at zero, since no mesh resolves a jump. Add its flanks.</source>
        <translation>%1 中的脉冲必须从零开始并回到零，因为任何网格都无法分辨跳变。请补上其边沿。</translation>
    </message>
    <message>
        <source>%1 has %2 samples; the limit is %3. Thin them out.</source>
        <translation>%1 有 %2 个采样点，上限为 %3。请减少采样点。</translation>
    </message>
    <message>
        <source>This asks for %1 samples over all frequencies or times; the limit is %2. Use fewer points.</source>
        <translation>所有频率或时刻共需 %1 个采样值，上限为 %2。请减少点数。</translation>
    </message>
    <message>
        <source>This may not be zero.</source>
        <translation>此项不能为零。</translation>
    </message>
    <message>
        <source>The pulse holds nothing at %1. Its band is %2 to %3: stay within it, or shorten the pulse.</source>
        <translation>脉冲在 %1 处没有能量。其频带为 %2 至 %3：请保持在此范围内，或缩短脉冲。</translation>
    </message>
    <message>
        <source>The pulse&apos;s numbers are out of range. Check their units.</source>
        <translation>脉冲的参数超出范围。请检查其单位。</translation>
    </message>
    <message>
        <source>Peak far field r·E</source>
        <translation>远场峰值 r·E</translation>
    </message>
    <message>
        <source>Time of the peak</source>
        <translation>峰值时刻</translation>
    </message>
    <message>
        <source>This formulation marches on dielectric bodies in free space, with no metal and no edge where three regions meet. Use &quot;pmchwt&quot;.</source>
        <translation>此公式仅对自由空间中的介质体按阶步进，不能含金属，也不能有三个区域相交的棱。请使用“pmchwt”。</translation>
    </message>
    <message>
        <source>The pulse alone takes more than %1 degrees. Shorten it, or leave the scale to be chosen.</source>
        <translation>仅脉冲本身就需要超过 %1 阶。请缩短脉冲，或让尺度因子自动选取。</translation>
    </message>
    <message>
        <source>The series grows without bound. Refine the mesh, shorten the duration, or use the formulation &quot;pmchwt&quot; and the route &quot;automatic&quot;.</source>
        <translation>级数无限增长。请加密网格、缩短时长，或使用公式“pmchwt”和途径“automatic”。</translation>
    </message>
    <message>
        <source>Marching takes %1 for its %2 matrices, but this machine has %3. Use the formulation &quot;pmchwt&quot; and the route &quot;automatic&quot;, or a longer pulse.</source>
        <translation>按阶步进的 %2 个矩阵需要 %1，而本机只有 %3。请使用公式“pmchwt”和途径“automatic”，或加长脉冲。</translation>
    </message>
    <message>
        <source>Filling %1 matrices</source>
        <translation>正在填充 %1 个矩阵</translation>
    </message>
    <message>
        <source>Marching on in degree</source>
        <translation>正在按阶步进</translation>
    </message>
    <message>
        <source>Solving %1 degrees on a contour</source>
        <translation>正在沿围道求解 %1 阶</translation>
    </message>
    <message>
        <source>Nothing drives the study &quot;%1&quot;. Add a port or a plane wave.</source>
        <translation>研究“%1”没有激励。请添加端口或平面波。</translation>
    </message>
    <message>
        <source>The pulse takes too long to get there. Move the probes and the origin closer to the model.</source>
        <translation>脉冲到达该处所需时间过长。请将探针和原点移近模型。</translation>
    </message>
    <message>
        <source>Computing the waveforms</source>
        <translation>正在计算波形</translation>
    </message>
    <message>
        <source>Computing the spectrum</source>
        <translation>正在计算频谱</translation>
    </message>
    <message>
        <source>With %1 degrees the waveforms may be off by %2 %, most of all late in the record. Allow more degrees, or shorten the duration.</source>
        <translation>使用 %1 阶时，波形误差可能达 %2 %，尤其在记录后段。请增加阶数，或缩短时长。</translation>
    </message>
    <message>
        <source>The pulse is weak in a part of the spectrum, where the results over frequency may be wrong. Its band is %1 to %2.</source>
        <translation>脉冲在部分频谱上很弱，该处的频域结果可能有误。其频带为 %1 至 %2。</translation>
    </message>
    <message>
        <source>The pulse was smoothed above %1, which changes it by %2 %. Give it finer samples, or less noise.</source>
        <translation>脉冲在 %1 以上已被平滑，变化量为 %2 %。请加密采样，或减少噪声。</translation>
    </message>
    <message>
        <source>The record ends before the pulse arrives. Lengthen the duration, or shorten the delay.</source>
        <translation>记录在脉冲到达之前就已结束。请延长时长，或缩短延迟。</translation>
    </message>
    <message>
        <source>Films are encoded by the program ffmpeg, which is missing. Install it.</source>
        <translation>动画由 ffmpeg 程序编码，但未找到该程序。请安装它。</translation>
    </message>
    <message>
        <source>The film %1 could not be written. ffmpeg says: %2</source>
        <translation>无法写入动画 %1。ffmpeg 报告：%2</translation>
    </message>
    <message>
        <source>There are no current results. Add --run.</source>
        <translation>没有最新的结果。请加上 --run。</translation>
    </message>
    <message>
        <source>Transient study</source>
        <translation>瞬态研究</translation>
    </message>
    <message>
        <source>Drives every port and plane wave with a pulse, and follows the currents in time.</source>
        <translation>用脉冲激励每个端口和平面波，并跟踪电流随时间的变化。</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>脉冲</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>时长</translation>
    </message>
    <message>
        <source>Time samples</source>
        <translation>时间采样数</translation>
    </message>
    <message>
        <source>Evenly spaced from 0 to the duration.</source>
        <translation>从 0 到时长均匀分布。</translation>
    </message>
    <message>
        <source>Probes</source>
        <translation>探针</translation>
    </message>
    <message>
        <source>Spectrum</source>
        <translation>频谱</translation>
    </message>
    <message>
        <source>Formulation</source>
        <translation>公式</translation>
    </message>
    <message>
        <source>The six besides PMCHWT are for dielectric bodies in a plane wave.</source>
        <translation>PMCHWT 以外的六种适用于平面波照射下的介质体。</translation>
    </message>
    <message>
        <source>pmchwt</source>
        <translation>PMCHWT</translation>
    </message>
    <message>
        <source>efie1</source>
        <translation>EFIE 1</translation>
    </message>
    <message>
        <source>efie2</source>
        <translation>EFIE 2</translation>
    </message>
    <message>
        <source>efie3</source>
        <translation>EFIE 3</translation>
    </message>
    <message>
        <source>mfie1</source>
        <translation>MFIE 1</translation>
    </message>
    <message>
        <source>mfie2</source>
        <translation>MFIE 2</translation>
    </message>
    <message>
        <source>mfie3</source>
        <translation>MFIE 3</translation>
    </message>
    <message>
        <source>Series tolerance</source>
        <translation>级数容差</translation>
    </message>
    <message>
        <source>The series grows until its estimated relative error is below this.</source>
        <translation>级数不断延长，直到估计的相对误差低于此值。</translation>
    </message>
    <message>
        <source>Scale s</source>
        <translation>尺度因子 s</translation>
    </message>
    <message>
        <source>Of the Laguerre functions, per second. It follows from the pulse, if left out.</source>
        <translation>拉盖尔函数的尺度因子，单位为每秒。省略时由脉冲确定。</translation>
    </message>
    <message>
        <source>Degrees</source>
        <translation>阶数</translation>
    </message>
    <message>
        <source>As many as the tolerance needs, if left out.</source>
        <translation>省略时按容差所需确定。</translation>
    </message>
    <message>
        <source>Route</source>
        <translation>途径</translation>
    </message>
    <message>
        <source>automatic</source>
        <translation>自动</translation>
    </message>
    <message>
        <source>marching</source>
        <translation>按阶步进</translation>
    </message>
    <message>
        <source>contour</source>
        <translation>围道</translation>
    </message>
    <message>
        <source>Gaussian</source>
        <translation>高斯脉冲</translation>
    </message>
    <message>
        <source>exp(−x²) with x = (t − delay) / τ.</source>
        <translation>exp(−x²)，其中 x = (t − 延迟) / τ。</translation>
    </message>
    <message>
        <source>Amplitude</source>
        <translation>幅度</translation>
    </message>
    <message>
        <source>In V/m for a plane wave, and in volts for the wave into a port.</source>
        <translation>平面波以 V/m 计，端口入射波以伏特计。</translation>
    </message>
    <message>
        <source>τ</source>
        <translation>τ</translation>
    </message>
    <message>
        <source>The time in which the Gaussian falls from its peak to 1/e.</source>
        <translation>高斯脉冲从峰值降到 1/e 所需的时间。</translation>
    </message>
    <message>
        <source>Delay</source>
        <translation>延迟</translation>
    </message>
    <message>
        <source>When its middle is at the origin or the port. 4 τ, if left out.</source>
        <translation>脉冲中心到达原点或端口的时刻。省略时为 4 τ。</translation>
    </message>
    <message>
        <source>Differentiated Gaussian</source>
        <translation>微分高斯脉冲</translation>
    </message>
    <message>
        <source>−√(2e) x exp(−x²), which peaks at the amplitude and has no mean.</source>
        <translation>−√(2e) x exp(−x²)，峰值等于幅度，且没有直流分量。</translation>
    </message>
    <message>
        <source>Modulated Gaussian</source>
        <translation>调制高斯脉冲</translation>
    </message>
    <message>
        <source>exp(−x²) cos(2π frequency (t − delay)).</source>
        <translation>exp(−x²) cos(2π 频率 (t − 延迟))。</translation>
    </message>
    <message>
        <source>Carrier</source>
        <translation>载频</translation>
    </message>
    <message>
        <source>Samples</source>
        <translation>采样值</translation>
    </message>
    <message>
        <source>From a CSV file of times and values, which start and end at zero.</source>
        <translation>来自含时间和数值的 CSV 文件，数值须从零开始并回到零。</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>探针</translation>
    </message>
    <message>
        <source>Records E and H at a point, and J and M at the nearest point of a surface.</source>
        <translation>记录某点的 E 和 H，以及最近表面点的 J 和 M。</translation>
    </message>
    <message>
        <source>The frequencies at which a pulse also gives S-parameters and patterns. By default they span its band.</source>
        <translation>脉冲同时给出 S 参数和方向图的频率。默认覆盖其频带。</translation>
    </message>
    <message>
        <source>The directions to write to `far_field.csv` and, for a pulse, to `far_field_time.csv`.</source>
        <translation>写入 `far_field.csv` 的方向；对于脉冲，还写入 `far_field_time.csv`。</translation>
    </message>
    <message>
        <source>Pulse on the NASA almond</source>
        <translation>脉冲照射 NASA 杏仁体</translation>
    </message>
    <message>
        <source>Currents ring from tip to tail after the pulse has gone. After Wang, Yan, Shi, Ding and Chen (2011).</source>
        <translation>脉冲过后，电流仍在尖端与尾部之间振荡。参照 Wang、Yan、Shi、Ding 和 Chen（2011）。</translation>
    </message>
    <message>
        <source>A DRA ringing after a pulse</source>
        <translation>脉冲后振荡的介质谐振器天线</translation>
    </message>
    <message>
        <source>Six formulations side by side</source>
        <translation>六种公式的对比</translation>
    </message>
    <message>
        <source>The EFIE and the MFIE in three forms each, against PMCHWT on one sphere. After Jung, Sarkar and Salazar-Palma.</source>
        <translation>在同一球体上比较 EFIE 和 MFIE 各三种形式与 PMCHWT。参照 Jung、Sarkar 和 Salazar-Palma。</translation>
    </message>
    <message>
        <source>Pulse on a dielectric cone</source>
        <translation>脉冲照射介质圆锥</translation>
    </message>
    <message>
        <source>A pulse meets a cone tip first. After Jung, Sarkar and Salazar-Palma.</source>
        <translation>脉冲从尖端方向照射圆锥。参照 Jung、Sarkar 和 Salazar-Palma。</translation>
    </message>
    <message>
        <source>Pulse on a dielectric cube</source>
        <translation>脉冲照射介质立方体</translation>
    </message>
    <message>
        <source>The front and the back face each send an echo. After Jung, Sarkar and Salazar-Palma.</source>
        <translation>前后两个面各产生一个回波。参照 Jung、Sarkar 和 Salazar-Palma。</translation>
    </message>
    <message>
        <source>Pulse on a dielectric cylinder</source>
        <translation>脉冲照射介质圆柱</translation>
    </message>
    <message>
        <source>A pulse runs down the axis of a cylinder. After Jung, Sarkar and Salazar-Palma.</source>
        <translation>脉冲沿圆柱的轴线传播。参照 Jung、Sarkar 和 Salazar-Palma。</translation>
    </message>
    <message>
        <source>Pulse on a dielectric hemisphere</source>
        <translation>脉冲照射介质半球</translation>
    </message>
    <message>
        <source>A pulse meets the dome of half a sphere. After Jung, Sarkar and Salazar-Palma.</source>
        <translation>脉冲照射半球的穹顶。参照 Jung、Sarkar 和 Salazar-Palma。</translation>
    </message>
    <message>
        <source>Pulse through a dielectric sphere</source>
        <translation>脉冲穿过介质球</translation>
    </message>
    <message>
        <source>The sphere slows the pulse and focuses it. After Jung, Sarkar and Salazar-Palma.</source>
        <translation>球体使脉冲减速并聚焦。参照 Jung、Sarkar 和 Salazar-Palma。</translation>
    </message>
    <message>
        <source>Pulse on an ogive</source>
        <translation>脉冲照射尖拱体</translation>
    </message>
    <message>
        <source>One modulated pulse gives the bistatic RCS from 20 to 300 MHz. After Wang, Yan, Shi, Ding and Chen (2011).</source>
        <translation>一个调制脉冲即可给出 20 至 300 MHz 的双站 RCS。参照 Wang、Yan、Shi、Ding 和 Chen（2011）。</translation>
    </message>
    <message>
        <source>Pulse on a metal sphere</source>
        <translation>脉冲照射金属球</translation>
    </message>
    <message>
        <source>A Gaussian pulse sweeps over a sphere; shorten τ to see the creeping wave. After Wang, Yan, Shi, Ding and Chen (2011).</source>
        <translation>高斯脉冲扫过球体；缩短 τ 可看到爬行波。参照 Wang、Yan、Shi、Ding 和 Chen（2011）。</translation>
    </message>
    <message>
        <source>This scale is too far from the %1 per second that suits the pulse. Stay within a factor of 20, or leave it out.</source>
        <translation>此尺度因子与适合该脉冲的每秒 %1 相差太远。请保持在 20 倍以内，或省略此项。</translation>
    </message>
    <message>
        <source>A short pulse goes into the probe, and the resonator rings on. The same run gives S11; a plain Gaussian pulse also gives the TDR trace.</source>
        <translation>短脉冲馈入探针，谐振器持续振荡。同一次计算还给出 S11；改用普通高斯脉冲还可得到 TDR 曲线。</translation>
    </message>
    <message>
        <source>A slab must be a dielectric with eps_r of at least 1 and mu_r of 1. Choose another material.</source>
        <translation>介质板必须是 eps_r 不小于 1 且 mu_r 为 1 的介质。请选择其他材料。</translation>
    </message>
    <message>
        <source>Surface waves</source>
        <translation>表面波</translation>
    </message>
    <message>
        <source>Grounded slab</source>
        <translation>接地介质板</translation>
    </message>
    <message>
        <source>Thickness</source>
        <translation>厚度</translation>
    </message>
    <message>
        <source>Patch on an infinite substrate</source>
        <translation>无限大基板上的贴片</translation>
    </message>
    <message>
        <source>Only the metal is meshed, and the summary says how much power leaves as surface waves.</source>
        <translation>只对金属剖分网格，摘要会给出以表面波形式流失的功率。</translation>
    </message>
    <message>
        <source>Line %2 of %1 is not as a search wrote it. Start again without resuming.</source>
        <translation>%1 的第 %2 行不是搜索写入的原样。请重新开始，不要继续。</translation>
    </message>
    <message>
        <source>No variable has a range. Give one to each that should move.</source>
        <translation>没有变量设有范围。请为每个要变动的变量设定范围。</translation>
    </message>
    <message>
        <source>There is no goal. Add one.</source>
        <translation>没有目标。请添加一个。</translation>
    </message>
    <message>
        <source>The project has changed since that search. Start again without resuming.</source>
        <translation>该次搜索之后项目已更改。请重新开始，不要继续。</translation>
    </message>
    <message>
        <source>Optimising</source>
        <translation>正在优化</translation>
    </message>
    <message>
        <source>No design within the ranges could be solved. %1</source>
        <translation>范围内没有可求解的设计。%1</translation>
    </message>
    <message>
        <source>The formulas give %1 = %2, which cannot be made. The nearest that works is %3.</source>
        <translation>公式给出 %1 = %2，无法制作。最接近的可行值是 %3。</translation>
    </message>
    <message>
        <source>A probe of radius %1 does not fit in this patch. Take a thinner one.</source>
        <translation>半径为 %1 的探针放不进此贴片。请改用更细的探针。</translation>
    </message>
    <message>
        <source>The frequency must lie between 10 MHz and 300 GHz. Check its unit.</source>
        <translation>频率须在 10 MHz 到 300 GHz 之间。请检查单位。</translation>
    </message>
    <message>
        <source>The permittivity must lie between 1 and 30.</source>
        <translation>介电常数须在 1 到 30 之间。</translation>
    </message>
    <message>
        <source>The loss tangent must lie between 0 and 0.2.</source>
        <translation>损耗角正切须在 0 到 0.2 之间。</translation>
    </message>
    <message>
        <source>The bandwidth must lie between 2 and 60 %.</source>
        <translation>带宽须在 2 到 60 % 之间。</translation>
    </message>
    <message>
        <source>The thickness must lie between %1 and %2 for this frequency and substrate. About %3 gives a wide band.</source>
        <translation>对此频率和基板，厚度须在 %1 到 %2 之间。约 %3 可得到宽频带。</translation>
    </message>
    <message>
        <source>The probe is too thin. Check the unit of its radius.</source>
        <translation>探针太细。请检查半径的单位。</translation>
    </message>
    <message>
        <source>The board must reach between %1 and %2 beyond the patch.</source>
        <translation>电路板须超出贴片 %1 到 %2。</translation>
    </message>
    <message>
        <source>Tuning the first design</source>
        <translation>正在调整初始设计</translation>
    </message>
    <message>
        <source>Searching all shapes</source>
        <translation>正在搜索所有形状</translation>
    </message>
    <message>
        <source>Tuning on the full mesh</source>
        <translation>正在完整网格上调整</translation>
    </message>
    <message>
        <source>Finding the widest band</source>
        <translation>正在寻找最宽频带</translation>
    </message>
    <message>
        <source>Trying other thicknesses</source>
        <translation>正在尝试其他厚度</translation>
    </message>
    <message>
        <source>A search of all shapes found no band of %2 % on this substrate. The widest is %1 %.</source>
        <translation>搜索所有形状后，在此基板上未找到 %2 % 的频带。最宽为 %1 %。</translation>
    </message>
    <message>
        <source>The band is %1 % wide, short of the %2 % that was aimed for.</source>
        <translation>带宽为 %1 %，未达到目标 %2 %。</translation>
    </message>
    <message>
        <source>A thickness of %1 reaches %2 %.</source>
        <translation>厚度为 %1 时可达到 %2 %。</translation>
    </message>
    <message>
        <source>No other thickness that was tried reaches it either. Ask for less, or take a lower permittivity.</source>
        <translation>尝试过的其他厚度也达不到。请降低要求，或改用较低的介电常数。</translation>
    </message>
    <message>
        <source>The sweep has more than %1 designs. Take fewer variables or steps.</source>
        <translation>扫描的设计超过 %1 个。请减少变量或步数。</translation>
    </message>
    <message>
        <source>There is no horizontal metal to etch. Export the model as STEP instead.</source>
        <translation>没有可蚀刻的水平金属。请改为导出 STEP 模型。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has metal that is neither horizontal nor an upright pin. That is left out.</source>
        <translation>“%1”含有既非水平也非竖直针的金属。这部分已略去。</translation>
    </message>
    <message>
        <source>The name %1 must end in .dxf, .svg, .gbr or .step.</source>
        <translation>名称 %1 须以 .dxf、.svg、.gbr 或 .step 结尾。</translation>
    </message>
    <message>
        <source>A mesh file cannot be written as STEP. Import the CAD file instead.</source>
        <translation>网格文件无法写成 STEP。请改为导入 CAD 文件。</translation>
    </message>
    <message>
        <source>There is nothing to export. Add a part.</source>
        <translation>没有可导出的内容。请添加部件。</translation>
    </message>
    <message>
        <source>The model cannot be cut at its plane of symmetry. Switch symmetry off.</source>
        <translation>无法在对称面处切分模型。请关闭对称。</translation>
    </message>
    <message>
        <source>The line is too short to tell its waves apart. Make it at least %1 long.</source>
        <translation>传输线太短，无法分离行波。长度至少应为 %1。</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;. Define it, or remove this range.</source>
        <translation>没有变量“%1”。请定义它，或删除此范围。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has two ranges. Remove one.</source>
        <translation>“%1”有两个范围。请删除一个。</translation>
    </message>
    <message>
        <source>There is no port %1. The project has %2.</source>
        <translation>没有端口 %1。项目共有 %2 个。</translation>
    </message>
    <message>
        <source>Give either &quot;at_most&quot; or &quot;at_least&quot;.</source>
        <translation>请给出“at_most”或“at_least”之一。</translation>
    </message>
    <message>
        <source>No lone strip of this width runs from &quot;%1&quot; to its reference plane. Check the port&apos;s direction, width and length.</source>
        <translation>从“%1”到其参考面没有此宽度的独立带线。请检查端口的方向、宽度和长度。</translation>
    </message>
    <message>
        <source>Line impedance</source>
        <translation>特性阻抗</translation>
    </message>
    <message>
        <source>Effective permittivity</source>
        <translation>有效介电常数</translation>
    </message>
    <message>
        <source>Sweeping the pulse&apos;s band</source>
        <translation>正在扫描脉冲频带</translation>
    </message>
    <message>
        <source>This needs a port. Add one.</source>
        <translation>这需要端口。请添加一个。</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>已略去 %1。%2</translation>
    </message>
    <message>
        <source>All goals are met.</source>
        <translation>所有目标均已达到。</translation>
    </message>
    <message>
        <source>The goals are missed by %1 dB.</source>
        <translation>距目标还差 %1 dB。</translation>
    </message>
    <message>
        <source>--vary takes VAR=MIN:MAX or VAR=MIN:MAX:STEPS, not &quot;%1&quot;.</source>
        <translation>--vary 需要 VAR=MIN:MAX 或 VAR=MIN:MAX:STEPS，而不是“%1”。</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>调谐</translation>
    </message>
    <message>
        <source>Microstrip port</source>
        <translation>微带端口</translation>
    </message>
    <message>
        <source>Feeds the end of a strip against the ground. S is that of the line&apos;s waves at the reference plane, without the feed and the line.</source>
        <translation>在带线末端对地馈电。S 参数取参考面处的行波，不含馈源和传输线。</translation>
    </message>
    <message>
        <source>The middle of the strip&apos;s end.</source>
        <translation>带线末端的中点。</translation>
    </message>
    <message>
        <source>Along the strip, towards the circuit.</source>
        <translation>沿带线指向电路。</translation>
    </message>
    <message>
        <source>From the end to the reference plane. The strip must be straight and alone that far.</source>
        <translation>从末端到参考面。这一段带线须笔直且独立。</translation>
    </message>
    <message>
        <source>Use symmetry</source>
        <translation>利用对称</translation>
    </message>
    <message>
        <source>Whether to mesh one half and mirror it, if the model has a mirror plane. That halves the matrix.</source>
        <translation>模型有镜像面时，是否只剖分一半再镜像。这可使矩阵减半。</translation>
    </message>
    <message>
        <source>always</source>
        <translation>总是</translation>
    </message>
    <message>
        <source>never</source>
        <translation>从不</translation>
    </message>
    <message>
        <source>Marching is much faster, and the contour needs the memory of one matrix only. The sweep transforms solves at real frequencies.</source>
        <translation>阶数步进快得多，围道法只需一个矩阵的内存。扫频法对实频率上的解作变换。</translation>
    </message>
    <message>
        <source>sweep</source>
        <translation>扫频</translation>
    </message>
    <message>
        <source>What parameter sweeps and the optimiser may change, and what they aim for.</source>
        <translation>参数扫描和优化器可更改的内容及其目标。</translation>
    </message>
    <message>
        <source>Goals</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>The model search needs the fewest solves. The genetic and random ones look everywhere.</source>
        <translation>模型搜索所需求解次数最少。遗传搜索和随机搜索遍及整个范围。</translation>
    </message>
    <message>
        <source>model</source>
        <translation>模型</translation>
    </message>
    <message>
        <source>powell</source>
        <translation>Powell</translation>
    </message>
    <message>
        <source>genetic</source>
        <translation>遗传</translation>
    </message>
    <message>
        <source>random</source>
        <translation>随机</translation>
    </message>
    <message>
        <source>Designs to try</source>
        <translation>尝试次数</translation>
    </message>
    <message>
        <source>The search ends sooner if all goals are met.</source>
        <translation>所有目标达到后搜索提前结束。</translation>
    </message>
    <message>
        <source>Seed</source>
        <translation>随机种子</translation>
    </message>
    <message>
        <source>The same seed repeats a search.</source>
        <translation>相同的种子会重现同一次搜索。</translation>
    </message>
    <message>
        <source>Ranges</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>A variable that may move, and its bounds.</source>
        <translation>可变动的变量及其上下限。</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>变量</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>步数</translation>
    </message>
    <message>
        <source>The values in a parameter sweep.</source>
        <translation>参数扫描中的取值个数。</translation>
    </message>
    <message>
        <source>Goal</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>S-parameter</source>
        <translation>S 参数</translation>
    </message>
    <message>
        <source>The magnitude of one S-parameter over a band. Give one of the two limits.</source>
        <translation>一个 S 参数在频带内的幅度。请给出两个限值之一。</translation>
    </message>
    <message>
        <source>Driven port</source>
        <translation>激励端口</translation>
    </message>
    <message>
        <source>Its number, from 1.</source>
        <translation>端口编号，从 1 起。</translation>
    </message>
    <message>
        <source>Receiving port</source>
        <translation>接收端口</translation>
    </message>
    <message>
        <source>The driven one, if left out.</source>
        <translation>省略时为激励端口。</translation>
    </message>
    <message>
        <source>At most (dB)</source>
        <translation>至多 (dB)</translation>
    </message>
    <message>
        <source>At least (dB)</source>
        <translation>至少 (dB)</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>权重</translation>
    </message>
    <message>
        <source>Multiplies the decibels by which the goal is missed.</source>
        <translation>乘以距目标所差的分贝数。</translation>
    </message>
    <message>
        <source>Bandwidth</source>
        <translation>带宽</translation>
    </message>
    <message>
        <source>An unbroken matched band that holds a frequency, though not always in its middle.</source>
        <translation>包含某一频率的连续匹配频带，该频率不一定居中。</translation>
    </message>
    <message>
        <source>Width (%)</source>
        <translation>宽度 (%)</translation>
    </message>
    <message>
        <source>Margin (%)</source>
        <translation>余量 (%)</translation>
    </message>
    <message>
        <source>The least distance from the frequency to an edge. Half the width centres the band.</source>
        <translation>该频率到频带边缘的最小距离。取宽度的一半则频带居中。</translation>
    </message>
    <message>
        <source>The gain in one direction over a band, in dBi.</source>
        <translation>频带内某一方向的增益，单位 dBi。</translation>
    </message>
    <message>
        <source>Counts the reflected power as lost.</source>
        <translation>把反射功率计为损失。</translation>
    </message>
    <message>
        <source>Cross-polarisation</source>
        <translation>交叉极化</translation>
    </message>
    <message>
        <source>The strongest cross-polar field in a cone round +z, against the strongest co-polar one there.</source>
        <translation>+z 周围锥体内最强交叉极化场与其中最强主极化场之比。</translation>
    </message>
    <message>
        <source>Half-angle of the cone</source>
        <translation>锥体半角</translation>
    </message>
    <message>
        <source>Microstrip low-pass filter</source>
        <translation>微带低通滤波器</translation>
    </message>
    <message>
        <source>Two open stubs stop the band from 6 to 8 GHz. The dimensions are those of Sheen, Ali, Abouzahra and Kong (1990).</source>
        <translation>两段开路短截线阻断 6 到 8 GHz 的频带。尺寸取自 Sheen、Ali、Abouzahra 和 Kong（1990）。</translation>
    </message>
    <message>
        <source>Line-fed patch</source>
        <translation>微带线馈电贴片</translation>
    </message>
    <message>
        <source>A microstrip port takes the feed line out of the result. The dimensions are those of Sheen, Ali, Abouzahra and Kong (1990).</source>
        <translation>微带端口把馈线从结果中去嵌入。尺寸取自 Sheen、Ali、Abouzahra 和 Kong（1990）。</translation>
    </message>
    <message>
        <source>Pulse on a U-slot patch</source>
        <translation>U 形槽贴片上的脉冲</translation>
    </message>
    <message>
        <source>A pulse climbs the probe and runs round the slot. On the infinite substrate it comes from a sweep by inverse transform.</source>
        <translation>脉冲沿探针而上并绕槽传播。在无限大基板上，它由扫频结果经逆变换得到。</translation>
    </message>
    <message>
        <source>Wideband U-slot patch</source>
        <translation>宽带 U 形槽贴片</translation>
    </message>
    <message>
        <source>The wizard&apos;s design for 2.4 GHz, with sliders and a goal. Press F7 to tune it.</source>
        <translation>向导为 2.4 GHz 给出的设计，带有滑块和目标。按 F7 调谐。</translation>
    </message>
    <message>
        <source>The cavity has too many modes up to %1; the limit is about %2. Check the units, or lower the band.</source>
        <translation>腔体在 %1 以下的模式过多，上限约为 %2。请检查单位或降低频段。</translation>
    </message>
    <message>
        <source>No standard waveguide suits %1.</source>
        <translation>没有适合 %1 的标准波导。</translation>
    </message>
    <message>
        <source>The radius must lie between %1 and %2 for this frequency.</source>
        <translation>在此频率下，半径必须介于 %1 和 %2 之间。</translation>
    </message>
    <message>
        <source>No TM and TE modes coincide within 1 % of this frequency. Try a radius of %1.</source>
        <translation>在此频率的 1 % 范围内没有重合的 TM 和 TE 模式。请尝试半径 %1。</translation>
    </message>
    <message>
        <source>The permittivity must lie between 4 and 100.</source>
        <translation>介电常数必须介于 4 和 100 之间。</translation>
    </message>
    <message>
        <source>The upper disc&apos;s permittivity must lie between 1.5 and 100.</source>
        <translation>上层圆盘的介电常数必须介于 1.5 和 100 之间。</translation>
    </message>
    <message>
        <source>The bandwidth must lie between 0.1 and 60 %.</source>
        <translation>带宽必须介于 0.1 和 60 % 之间。</translation>
    </message>
    <message>
        <source>The ground&apos;s side must lie between %1 and %2.</source>
        <translation>地板边长必须介于 %1 和 %2 之间。</translation>
    </message>
    <message>
        <source>A cavity&apos;s shape must be a solid, and no mesh file.</source>
        <translation>腔体的形状必须是实体，且不能是网格文件。</translation>
    </message>
    <message>
        <source>A conductor covers the aperture of &quot;%1&quot;. Check its size, and let &quot;direction&quot; point out of the conducting plane.</source>
        <translation>导体遮住了“%1”的口径。请检查其尺寸，并让“direction”指向导电平面之外。</translation>
    </message>
    <message>
        <source>A cavity&apos;s wall must be a metal. To fill the cavity, add a part.</source>
        <translation>腔壁必须是金属。要填充腔体，请添加部件。</translation>
    </message>
    <message>
        <source>Give the waveguide a standard size, or a width and a smaller height.</source>
        <translation>请为波导指定标准尺寸，或指定宽度和较小的高度。</translation>
    </message>
    <message>
        <source>The broad side must be at right angles to the direction.</source>
        <translation>宽边必须与方向垂直。</translation>
    </message>
    <message>
        <source>There is no port &quot;%1&quot;.</source>
        <translation>没有端口“%1”。</translation>
    </message>
    <message>
        <source>The mix drives no port. Add one, or raise an amplitude.</source>
        <translation>该组合未激励任何端口。请添加端口或增大幅度。</translation>
    </message>
    <message>
        <source>The band is empty. Make &quot;stop&quot; higher than &quot;start&quot;.</source>
        <translation>频段为空。请使“stop”高于“start”。</translation>
    </message>
    <message>
        <source>Characteristic modes need an unbroken ground plane. Cut the slots into a sheet instead.</source>
        <translation>特征模需要完整的地平面。请改为在薄片上开缝。</translation>
    </message>
    <message>
        <source>The waveguide &quot;%1&quot; carries one mode from %2 to %3. Stay within that band, or change its size.</source>
        <translation>波导“%1”的单模频段为 %2 至 %3。请保持在此频段内，或更改其尺寸。</translation>
    </message>
    <message>
        <source>No wave from outside reaches into a cavity. Use a port.</source>
        <translation>外部的波无法进入腔体。请使用端口。</translation>
    </message>
    <message>
        <source>There is no standard waveguide &quot;%1&quot;. Did you mean &quot;%2&quot;?</source>
        <translation>没有标准波导“%1”。是否指“%2”？</translation>
    </message>
    <message>
        <source>Behind the ground</source>
        <translation>地板背面</translation>
    </message>
    <message>
        <source>Axial ratio at θ = 0°</source>
        <translation>θ = 0° 处的轴比</translation>
    </message>
    <message>
        <source>Resonance</source>
        <translation>谐振</translation>
    </message>
    <message>
        <source>Highest significance</source>
        <translation>最大模式显著性</translation>
    </message>
    <message>
        <source>Absorbed</source>
        <translation>吸收</translation>
    </message>
    <message>
        <source>Resonances moved by</source>
        <translation>谐振频率变化</translation>
    </message>
    <message>
        <source>Significance moved by</source>
        <translation>显著性变化</translation>
    </message>
    <message>
        <source>Eigenvalue error</source>
        <translation>特征值误差</translation>
    </message>
    <message>
        <source>Power balance error</source>
        <translation>功率平衡误差</translation>
    </message>
    <message>
        <source>Truncation error</source>
        <translation>截断误差</translation>
    </message>
    <message>
        <source>Reciprocity error</source>
        <translation>互易性误差</translation>
    </message>
    <message>
        <source>Sweep error</source>
        <translation>扫频误差</translation>
    </message>
    <message>
        <source>Computing the modes&apos; fields</source>
        <translation>正在计算模式场</translation>
    </message>
    <message>
        <source>Matching modes</source>
        <translation>正在进行模式匹配</translation>
    </message>
    <message>
        <source>Mode matching takes only coaxial discs and rings of low loss, clear of the walls of a cavity without ports. The surface solver was used instead.</source>
        <translation>模式匹配仅适用于无端口腔体内、与腔壁有间隙的低损耗同轴圆盘和圆环。已改用表面求解器。</translation>
    </message>
    <message>
        <source>No mode with a Q above %1 lies between %2 and %3.</source>
        <translation>在 %2 和 %3 之间没有 Q 值高于 %1 的模式。</translation>
    </message>
    <message>
        <source>Between %1 and %2 the modes lie too close to tell all apart, so some may be missing. Narrow the band, or raise the least Q.</source>
        <translation>%1 和 %2 之间的模式过于密集，无法全部分辨，可能有遗漏。请缩小频段或提高最小 Q 值。</translation>
    </message>
    <message>
        <source>RCS</source>
        <translation>RCS</translation>
    </message>
    <message>
        <source>Choose one of: %1.</source>
        <translation>请从以下各项中选择：%1。</translation>
    </message>
    <message>
        <source>An infinite conductor at z = 0, which cuts off whatever lies below unless it has slots.</source>
        <translation>位于 z = 0 的无限大导体；若无缝隙，则截去其下方的一切。</translation>
    </message>
    <message>
        <source>Slots</source>
        <translation>缝隙</translation>
    </message>
    <message>
        <source>Sheets at z = 0 that are cut out of it. With any, parts and ports may also lie below it.</source>
        <translation>从中切除的 z = 0 处的薄片。有缝隙时，部件和端口也可位于其下方。</translation>
    </message>
    <message>
        <source>Cavity</source>
        <translation>腔体</translation>
    </message>
    <message>
        <source>The inside of a closed conductor, which cuts off whatever lies beyond its wall.</source>
        <translation>封闭导体的内部，腔壁之外的一切都被截去。</translation>
    </message>
    <message>
        <source>Wall</source>
        <translation>腔壁</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>缝隙</translation>
    </message>
    <message>
        <source>Waveguide port</source>
        <translation>波导端口</translation>
    </message>
    <message>
        <source>The centre of the aperture.</source>
        <translation>口径的中心。</translation>
    </message>
    <message>
        <source>The way that the incident wave runs.</source>
        <translation>入射波的传播方向。</translation>
    </message>
    <message>
        <source>Of the broad side; horizontal, if left out. E points along the narrow side, towards rising coordinates.</source>
        <translation>宽边的方向；省略时为水平。E 沿窄边指向坐标增大的方向。</translation>
    </message>
    <message>
        <source>Standard size</source>
        <translation>标准尺寸</translation>
    </message>
    <message>
        <source>From WR-2300 to WR-3.</source>
        <translation>从 WR-2300 到 WR-3。</translation>
    </message>
    <message>
        <source>That of the standard size, if left out.</source>
        <translation>省略时取标准尺寸的值。</translation>
    </message>
    <message>
        <source>Mix of ports</source>
        <translation>端口组合</translation>
    </message>
    <message>
        <source>Drives several ports at once. It is summed from their results, so changing it needs no new solve.</source>
        <translation>同时激励多个端口。它由各端口的结果叠加而成，因此修改后无需重新求解。</translation>
    </message>
    <message>
        <source>Feeds</source>
        <translation>馈源</translation>
    </message>
    <message>
        <source>All ports in phase, if there are none.</source>
        <translation>若为空，则所有端口同相。</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>馈电</translation>
    </message>
    <message>
        <source>One port&apos;s share in a mix.</source>
        <translation>一个端口在组合中的份额。</translation>
    </message>
    <message>
        <source>The root of the incident power in watts.</source>
        <translation>入射功率（瓦）的平方根。</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>相位</translation>
    </message>
    <message>
        <source>Natural modes</source>
        <translation>本征模</translation>
    </message>
    <message>
        <source>Finds the resonances in a band, with their Q and their fields. Ports are terminated.</source>
        <translation>查找频段内的谐振及其 Q 值和场。端口接匹配负载。</translation>
    </message>
    <message>
        <source>Least Q</source>
        <translation>最小 Q 值</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Mode matching is for coaxial discs and rings in a cavity, and is chosen there automatically.</source>
        <translation>模式匹配适用于腔体内的同轴圆盘和圆环，此时会自动选用。</translation>
    </message>
    <message>
        <source>mode_matching</source>
        <translation>模式匹配</translation>
    </message>
    <message>
        <source>surface</source>
        <translation>表面</translation>
    </message>
    <message>
        <source>Characteristic modes</source>
        <translation>特征模</translation>
    </message>
    <message>
        <source>Follows the most significant characteristic modes of conductors over frequency. Ports are shorted.</source>
        <translation>随频率跟踪导体最显著的特征模。端口短路。</translation>
    </message>
    <message>
        <source>Each is solved. 31 for a band, if left out.</source>
        <translation>每个点都求解。省略时，一个频段取 31 个。</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Applicator, empty</source>
        <translation>加热腔（空载）</translation>
    </message>
    <message>
        <source>Two waveguides feed a TE and a TM mode of one cavity through an axial and an azimuthal iris.</source>
        <translation>两根波导分别通过轴向和周向耦合窗激励同一腔体的 TE 和 TM 模式。</translation>
    </message>
    <message>
        <source>Applicator with a load</source>
        <translation>加热腔（带负载）</translation>
    </message>
    <message>
        <source>Slide alpha to mix the two ports, and choose Heat to see where a resin disc absorbs their power.</source>
        <translation>拖动 alpha 组合两个端口，选择“发热”查看树脂圆盘在何处吸收功率。</translation>
    </message>
    <message>
        <source>Resonator in a box</source>
        <translation>方腔中的谐振器</translation>
    </message>
    <message>
        <source>A floating disc in a one-inch cube. It is case B of Wang, Safavi-Naeini and Volakis; the cube and the losses are ours.</source>
        <translation>一英寸立方腔中的悬浮圆盘。即 Wang、Safavi-Naeini 和 Volakis 的算例 B；立方腔和损耗为我们所设。</translation>
    </message>
    <message>
        <source>Resonator in the middle</source>
        <translation>居中的谐振器</translation>
    </message>
    <message>
        <source>Seven TE, TM and hybrid modes of a disc in the middle of a round cavity. It is Table 3 of Wang, Safavi-Naeini and Volakis; the losses are ours.</source>
        <translation>圆腔中央圆盘的七个 TE、TM 和混合模。即 Wang、Safavi-Naeini 和 Volakis 的表 3；损耗为我们所设。</translation>
    </message>
    <message>
        <source>Rod in a box</source>
        <translation>方腔中的介质柱</translation>
    </message>
    <message>
        <source>A ceramic rod from lid to lid of a rectangular cavity. It is Table 4 of Wang, Safavi-Naeini and Volakis, with b = 30 and 40.</source>
        <translation>贯通矩形腔上下盖的陶瓷柱。即 Wang、Safavi-Naeini 和 Volakis 的表 4，b = 30 和 40。</translation>
    </message>
    <message>
        <source>Resonator on a support</source>
        <translation>带支撑的谐振器</translation>
    </message>
    <message>
        <source>A ceramic disc on a support in a round cavity, by mode matching. It is Table 1 and case A of Wang, Safavi-Naeini and Volakis; the losses are ours.</source>
        <translation>圆腔中带支撑的陶瓷圆盘，用模式匹配求解。即 Wang、Safavi-Naeini 和 Volakis 的表 1 和算例 A；损耗为我们所设。</translation>
    </message>
    <message>
        <source>Air-gap tuner</source>
        <translation>气隙调谐器</translation>
    </message>
    <message>
        <source>The gap between two discs tunes the cavity. Sweep it for a mode chart. The dimensions are ours.</source>
        <translation>两个圆盘之间的间隙可调谐腔体。扫描它即得模式图。尺寸为我们所设。</translation>
    </message>
    <message>
        <source>Circularly polarised DRA</source>
        <translation>圆极化介质谐振器天线</translation>
    </message>
    <message>
        <source>Two probes in quadrature. Slide phase or balance, and the pattern follows without a new solve.</source>
        <translation>两个正交馈电的探针。拖动 phase 或 balance，方向图随之变化，无需重新求解。</translation>
    </message>
    <message>
        <source>Modes of a ceramic puck</source>
        <translation>陶瓷圆柱的模式</translation>
    </message>
    <message>
        <source>The natural resonances of an isolated cylinder, each with its Q, its field and its pattern.</source>
        <translation>孤立圆柱的固有谐振，各有其 Q 值、场和方向图。</translation>
    </message>
    <message>
        <source>Slot-fed rectangular DRA</source>
        <translation>缝隙馈电矩形介质谐振器天线</translation>
    </message>
    <message>
        <source>Shin, Glisson and Kishk&apos;s antenna on its finite ground. Sweep board_extra to compare a truncated and a full substrate.</source>
        <translation>Shin、Glisson 和 Kishk 的有限地板天线。扫描 board_extra 以比较截断基板和完整基板。</translation>
    </message>
    <message>
        <source>The U-slot patch&apos;s two modes</source>
        <translation>U 形槽贴片的两个模式</translation>
    </message>
    <message>
        <source>Characteristic modes show where the wide band comes from. Two of them resonate at its ends, and take nearly all of the probe&apos;s power.</source>
        <translation>特征模揭示宽频带的来源。其中两个在频带两端谐振，并获得探针的几乎全部功率。</translation>
    </message>
    <message>
        <source>%1, line %2: there are more cells than the header has. With decimal commas, part the cells by semicolons.</source>
        <translation>%1，第 %2 行：单元格数多于表头。使用小数逗号时，请用分号分隔单元格。</translation>
    </message>
    <message>
        <source>%1 has the column &quot;%2&quot; twice. Remove one.</source>
        <translation>%1 中“%2”列出现了两次。请删除一列。</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; under %4 is no number. Correct it, or remove the line.</source>
        <translation>%1，第 %2 行：%4 列中的“%3”不是数字。请更正或删除该行。</translation>
    </message>
    <message>
        <source>This is %1 wavelengths, and must be from %2 to %3. Check the units.</source>
        <translation>此值为 %1 个波长，必须介于 %2 和 %3 之间。请检查单位。</translation>
    </message>
    <message>
        <source>With these settings the study needs &quot;%1&quot;. Add it.</source>
        <translation>在这些设置下，研究需要“%1”。请添加。</translation>
    </message>
    <message>
        <source>A thin strip must be a dielectric that is not magnetic. Choose another material.</source>
        <translation>薄带必须是非磁性介质。请选择其他材料。</translation>
    </message>
    <message>
        <source>Distances run from the reflector, and must be greater than 0.</source>
        <translation>距离从反射面算起，必须大于 0。</translation>
    </message>
    <message>
        <source>Give either measured samples or a source to scan, not both.</source>
        <translation>请给出实测样本或待扫描的源，二者不可同时给出。</translation>
    </message>
    <message>
        <source>The ellipsoid must be oblate. Give the longer semi-axis first.</source>
        <translation>椭球必须是扁椭球。请先给出较长的半轴。</translation>
    </message>
    <message>
        <source>The voltages are all zero, or out of range. Check their columns.</source>
        <translation>电压全为零或超出范围。请检查相应的列。</translation>
    </message>
    <message>
        <source>Ring %1 varies faster than the field of this ellipsoid can, at %2 dB. Check the ellipsoid, the frequency and the samples.</source>
        <translation>第 %1 环的变化快于该椭球的场所能有的变化，达 %2 dB。请检查椭球、频率和样本。</translation>
    </message>
    <message>
        <source>Ring %1 has %2 samples. It needs at least %3, and should have %4.</source>
        <translation>第 %1 环有 %2 个样本。至少需要 %3 个，宜有 %4 个。</translation>
    </message>
    <message>
        <source>Ring %1 has a gap from φ = %2° to %3° that is too wide to bridge. Measure there.</source>
        <translation>第 %1 环在 φ = %2° 到 %3° 之间的缺口过宽，无法弥补。请在该处补测。</translation>
    </message>
    <message>
        <source>Ring %1 has a gap from φ = %2° to %3°, so the field there is uncertain. Measure there.</source>
        <translation>第 %1 环在 φ = %2° 到 %3° 之间有缺口，该处的场不可靠。请在该处补测。</translation>
    </message>
    <message>
        <source>Ring %1 has only %2 samples, so fine detail is lost. It should have %3.</source>
        <translation>第 %1 环只有 %2 个样本，细节会丢失。宜有 %3 个。</translation>
    </message>
    <message>
        <source>There is a gap inside ring %1 at %2, so the field there is uncertain. Add a ring.</source>
        <translation>位于 %2 的第 %1 环内侧有缺口，该处的场不可靠。请增加一环。</translation>
    </message>
    <message>
        <source>%1 has no positions. Its header needs rho_m and phi_deg, or alpha_deg and delta_deg.</source>
        <translation>%1 中没有位置。表头需要 rho_m 和 phi_deg，或 alpha_deg 和 delta_deg。</translation>
    </message>
    <message>
        <source>%1 has no voltages. Its header needs v_rho_re, v_rho_im, v_phi_re and v_phi_im.</source>
        <translation>%1 中没有电压。表头需要 v_rho_re、v_rho_im、v_phi_re 和 v_phi_im。</translation>
    </message>
    <message>
        <source>%1 is in the scanner&apos;s coordinates. Give the study the length of the &quot;arm&quot;.</source>
        <translation>%1 使用扫描架坐标。请为研究给出臂长“arm”。</translation>
    </message>
    <message>
        <source>%1, line %2: the sample lies %3 wavelengths from the centre; the limit is %4. Check the units.</source>
        <translation>%1，第 %2 行：样本距中心 %3 个波长，上限为 %4。请检查单位。</translation>
    </message>
    <message>
        <source>%1, line %2: this sample lies off the rest of ring %3. Correct its radius.</source>
        <translation>%1，第 %2 行：此样本偏离了第 %3 环的其余样本。请更正其半径。</translation>
    </message>
    <message>
        <source>%1 holds fewer than three rings. Check the units, or scan farther out.</source>
        <translation>%1 中少于三环。请检查单位或扩大扫描范围。</translation>
    </message>
    <message>
        <source>%1 is no probe pattern. It needs the columns theta_deg, e_re, e_im, h_re and h_im, and two rows or more.</source>
        <translation>%1 不是探头方向图。它需要 theta_deg、e_re、e_im、h_re 和 h_im 列，且至少两行。</translation>
    </message>
    <message>
        <source>%1, line %2: θ must start at 0, where the pattern is not zero, and rise.</source>
        <translation>%1，第 %2 行：θ 必须从 0 开始递增，且该处方向图不为零。</translation>
    </message>
    <message>
        <source>Geometrical optics</source>
        <translation>几何光学</translation>
    </message>
    <message>
        <source>Textbook</source>
        <translation>教科书</translation>
    </message>
    <message>
        <source>Stationary phase</source>
        <translation>驻相法</translation>
    </message>
    <message>
        <source>Steepest descent</source>
        <translation>最速下降法</translation>
    </message>
    <message>
        <source>Physical optics</source>
        <translation>物理光学</translation>
    </message>
    <message>
        <source>Total field</source>
        <translation>总场</translation>
    </message>
    <message>
        <source>Total phase</source>
        <translation>总相位</translation>
    </message>
    <message>
        <source>First ray</source>
        <translation>第一条射线</translation>
    </message>
    <message>
        <source>First ray&apos;s phase</source>
        <translation>第一条射线的相位</translation>
    </message>
    <message>
        <source>Second ray</source>
        <translation>第二条射线</translation>
    </message>
    <message>
        <source>Second ray&apos;s phase</source>
        <translation>第二条射线的相位</translation>
    </message>
    <message>
        <source>Distance</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Normalised phase</source>
        <translation>归一化相位</translation>
    </message>
    <message>
        <source>Caustic</source>
        <translation>焦散</translation>
    </message>
    <message>
        <source>Marked point</source>
        <translation>标记点</translation>
    </message>
    <message>
        <source>Field there</source>
        <translation>该处的场</translation>
    </message>
    <message>
        <source>Textbook&apos;s error</source>
        <translation>教科书形式的误差</translation>
    </message>
    <message>
        <source>Stationary phase&apos;s error</source>
        <translation>驻相法的误差</translation>
    </message>
    <message>
        <source>Steepest descent&apos;s error</source>
        <translation>最速下降法的误差</translation>
    </message>
    <message>
        <source>The expansions are off by %1 %, since they leave out the cusp and the arc&apos;s ends. Rely on physical optics, or take a larger reflector or a ray nearer 45°.</source>
        <translation>渐近展开的偏差为 %1 %，因为它们未计入尖点和圆弧两端。请以物理光学为准，或改用更大的反射面或更接近 45° 的射线。</translation>
    </message>
    <message>
        <source>Reflected field</source>
        <translation>反射场</translation>
    </message>
    <message>
        <source>Planned rings</source>
        <translation>计划环数</translation>
    </message>
    <message>
        <source>Planned samples</source>
        <translation>计划样本数</translation>
    </message>
    <message>
        <source>Classical bi-polar grid</source>
        <translation>经典双极网格</translation>
    </message>
    <message>
        <source>Square grid</source>
        <translation>方形网格</translation>
    </message>
    <message>
        <source>Saving</source>
        <translation>节省</translation>
    </message>
    <message>
        <source>Enlargement χ′</source>
        <translation>带宽扩展 χ′</translation>
    </message>
    <message>
        <source>Lattice</source>
        <translation>采样点阵</translation>
    </message>
    <message>
        <source>Antenna</source>
        <translation>天线</translation>
    </message>
    <message>
        <source>Reconstructed</source>
        <translation>重建</translation>
    </message>
    <message>
        <source>True</source>
        <translation>真值</translation>
    </message>
    <message>
        <source>Level</source>
        <translation>电平</translation>
    </message>
    <message>
        <source>Transformed</source>
        <translation>变换结果</translation>
    </message>
    <message>
        <source>Valid within ±%1°. Beamwidth %2°</source>
        <translation>在 ±%1° 内有效。波束宽度 %2°</translation>
    </message>
    <message>
        <source>Valid within ±%1°</source>
        <translation>在 ±%1° 内有效</translation>
    </message>
    <message>
        <source>Pattern&apos;s error</source>
        <translation>方向图误差</translation>
    </message>
    <message>
        <source>The far field is valid only up to θ = %1°. For more, scan farther out or closer to the antenna.</source>
        <translation>远场仅在 θ = %1° 以内有效。如需更大范围，请扩大扫描范围或靠近天线。</translation>
    </message>
    <message>
        <source>Aperture field</source>
        <translation>口径场</translation>
    </message>
    <message>
        <source>Aperture phase</source>
        <translation>口径相位</translation>
    </message>
    <message>
        <source>The plane must clear the ellipsoid, which reaches up to %1. Move it farther away.</source>
        <translation>扫描面必须高于椭球，后者高达 %1。请将其移远。</translation>
    </message>
    <message>
        <source>The model reaches %1 from the origin. Move it there.</source>
        <translation>模型延伸到距原点 %1 处。请将其移到原点。</translation>
    </message>
    <message>
        <source>The scan&apos;s radius is %1, and must be from %2 to %3. Change it, or the distance.</source>
        <translation>扫描半径为 %1，必须介于 %2 和 %3 之间。请更改半径或距离。</translation>
    </message>
    <message>
        <source>The arm cannot reach the scan&apos;s radius of %1. Make it half as long as that, or longer.</source>
        <translation>扫描臂达不到 %1 的扫描半径。臂长至少应为其一半。</translation>
    </message>
    <message>
        <source>Scanning</source>
        <translation>正在扫描</translation>
    </message>
    <message>
        <source>Valid up to</source>
        <translation>有效角度</translation>
    </message>
    <message>
        <source>Transforming</source>
        <translation>正在变换</translation>
    </message>
    <message>
        <source>Misfit</source>
        <translation>拟合残差</translation>
    </message>
    <message>
        <source>Level at the rim</source>
        <translation>边缘电平</translation>
    </message>
    <message>
        <source>The field at the scan&apos;s rim is only %1 dB below its peak, so the pattern has ripples. Scan farther out.</source>
        <translation>扫描边缘的场仅比峰值低 %1 dB，方向图会有波纹。请扩大扫描范围。</translation>
    </message>
    <message>
        <source>Mean-square error</source>
        <translation>均方误差</translation>
    </message>
    <message>
        <source>Largest error</source>
        <translation>最大误差</translation>
    </message>
    <message>
        <source>The strip is too large: it is %1 wavelengths wide, and %2 thick in its material. Check the units, or make it smaller.</source>
        <translation>薄带过大：宽 %1 个波长，在其材料中厚 %2 个波长。请检查单位或将其缩小。</translation>
    </message>
    <message>
        <source>Backward, over incidence</source>
        <translation>后向，随入射角</translation>
    </message>
    <message>
        <source>Its parts, over incidence</source>
        <translation>各分量，随入射角</translation>
    </message>
    <message>
        <source>Incidence</source>
        <translation>入射角</translation>
    </message>
    <message>
        <source>Bistatic</source>
        <translation>双站</translation>
    </message>
    <message>
        <source>Its parts</source>
        <translation>各分量</translation>
    </message>
    <message>
        <source>Backward, over width</source>
        <translation>后向，随宽度</translation>
    </message>
    <message>
        <source>Backward parts, over width</source>
        <translation>后向分量，随宽度</translation>
    </message>
    <message>
        <source>Forward, over width</source>
        <translation>前向，随宽度</translation>
    </message>
    <message>
        <source>Forward parts, over width</source>
        <translation>前向分量，随宽度</translation>
    </message>
    <message>
        <source>Backward, over ε′</source>
        <translation>后向，随 ε′</translation>
    </message>
    <message>
        <source>Forward, over ε′</source>
        <translation>前向，随 ε′</translation>
    </message>
    <message>
        <source>Backward, over ε″</source>
        <translation>后向，随 ε″</translation>
    </message>
    <message>
        <source>Forward, over ε″</source>
        <translation>前向，随 ε″</translation>
    </message>
    <message>
        <source>Solving %1 strips</source>
        <translation>正在求解 %1 条薄带</translation>
    </message>
    <message>
        <source>Closed form</source>
        <translation>闭式解</translation>
    </message>
    <message>
        <source>Single</source>
        <translation>单次绕射</translation>
    </message>
    <message>
        <source>Multiple</source>
        <translation>多次绕射</translation>
    </message>
    <message>
        <source>Integral</source>
        <translation>积分</translation>
    </message>
    <message>
        <source>Moment method</source>
        <translation>矩量法</translation>
    </message>
    <message>
        <source>Echo width</source>
        <translation>散射宽度</translation>
    </message>
    <message>
        <source>Backward</source>
        <translation>后向</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>前向</translation>
    </message>
    <message>
        <source>Closed form&apos;s error</source>
        <translation>闭式解的误差</translation>
    </message>
    <message>
        <source>The closed form is off by %1 dB on average. It needs a strip that is thin, not very narrow, and reflects little of its surface wave. Rely on the moment method.</source>
        <translation>闭式解的平均偏差为 %1 dB。它要求薄带足够薄、不太窄，且对表面波反射很小。请以矩量法为准。</translation>
    </message>
    <message>
        <source>A strip of vacuum scatters nothing. Choose another material.</source>
        <translation>真空薄带不产生散射。请选择其他材料。</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>课程</translation>
    </message>
    <message>
        <source>Near field to far field</source>
        <translation>近远场变换</translation>
    </message>
    <message>
        <source>Plans a bi-polar scan, and transforms measured or simulated samples to the far field.</source>
        <translation>规划双极扫描，并将实测或仿真的样本变换到远场。</translation>
    </message>
    <message>
        <source>Of the scanned plane along z.</source>
        <translation>扫描面沿 z 的距离。</translation>
    </message>
    <message>
        <source>The semi-axes, across and along z, of an ellipsoid round the origin that holds the antenna. They follow from a source, if left out.</source>
        <translation>以原点为中心、包含天线的椭球在垂直于 z 和沿 z 方向的半轴。省略时由源确定。</translation>
    </message>
    <message>
        <source>A CSV file of measured voltages.</source>
        <translation>实测电压的 CSV 文件。</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>源</translation>
    </message>
    <message>
        <source>What a virtual range scans. With neither this nor samples, only the plan is made.</source>
        <translation>虚拟测试场扫描的对象。若既无此项也无样本，则只生成扫描计划。</translation>
    </message>
    <message>
        <source>ideal</source>
        <translation>理想</translation>
    </message>
    <message>
        <source>circular_waveguide</source>
        <translation>圆波导</translation>
    </message>
    <message>
        <source>table</source>
        <translation>表格</translation>
    </message>
    <message>
        <source>Probe radius</source>
        <translation>探头半径</translation>
    </message>
    <message>
        <source>Of a circular waveguide.</source>
        <translation>圆波导的半径。</translation>
    </message>
    <message>
        <source>Probe pattern</source>
        <translation>探头方向图</translation>
    </message>
    <message>
        <source>A CSV file with the probe&apos;s two principal cuts.</source>
        <translation>含探头两个主平面方向图的 CSV 文件。</translation>
    </message>
    <message>
        <source>Scan radius</source>
        <translation>扫描半径</translation>
    </message>
    <message>
        <source>By default that which is valid to 70°.</source>
        <translation>默认取有效角度为 70° 的半径。</translation>
    </message>
    <message>
        <source>Arm length</source>
        <translation>臂长</translation>
    </message>
    <message>
        <source>As long as the scan radius, if left out.</source>
        <translation>省略时与扫描半径相等。</translation>
    </message>
    <message>
        <source>Retained samples</source>
        <translation>保留样本数</translation>
    </message>
    <message>
        <source>On each side of a point, for the interpolation.</source>
        <translation>插值时一个点每侧所用的样本数。</translation>
    </message>
    <message>
        <source>Of the bandwidth. It follows from the ellipsoid&apos;s size, if left out.</source>
        <translation>带宽的扩展因子。省略时由椭球大小确定。</translation>
    </message>
    <message>
        <source>Oversampling χ</source>
        <translation>过采样 χ</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Thin strip</source>
        <translation>薄带</translation>
    </message>
    <message>
        <source>The echo width of an endless dielectric strip, with E along it: in closed form, by a spectral integral, and by the moment method.</source>
        <translation>E 沿纵向时无限长介质带的散射宽度：闭式解、谱积分和矩量法。</translation>
    </message>
    <message>
        <source>From the normal. 90° is edge-on.</source>
        <translation>从法线算起。90° 为掠入射。</translation>
    </message>
    <message>
        <source>From the normal on the lit side. That of incidence is the specular one.</source>
        <translation>从受照面的法线算起。等于入射角时为镜面方向。</translation>
    </message>
    <message>
        <source>Widths</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>First, last and count, for the forward and backward echoes over the width.</source>
        <translation>起点、终点和个数，用于前向和后向回波随宽度的变化。</translation>
    </message>
    <message>
        <source>Permittivities</source>
        <translation>介电常数</translation>
    </message>
    <message>
        <source>The same over the real part of the permittivity.</source>
        <translation>同上，随介电常数的实部变化。</translation>
    </message>
    <message>
        <source>Losses</source>
        <translation>损耗</translation>
    </message>
    <message>
        <source>The same over the size of its imaginary part.</source>
        <translation>同上，随其虚部的大小变化。</translation>
    </message>
    <message>
        <source>The field along a ray that a concave quarter circle reflects, by five methods.</source>
        <translation>用五种方法计算凹四分之一圆弧反射的一条射线上的场。</translation>
    </message>
    <message>
        <source>Ray</source>
        <translation>射线</translation>
    </message>
    <message>
        <source>The angle at which it is reflected, from +x.</source>
        <translation>反射点的角度，从 +x 算起。</translation>
    </message>
    <message>
        <source>Distances</source>
        <translation>距离</translation>
    </message>
    <message>
        <source>Along the ray. From 0.1 to 1.5 times that of the caustic, if left out.</source>
        <translation>沿射线的距离。省略时为焦散距离的 0.1 至 1.5 倍。</translation>
    </message>
    <message>
        <source>Its distance along the ray. On the caustic, if left out.</source>
        <translation>沿射线的距离。省略时位于焦散上。</translation>
    </message>
    <message>
        <source>Circular array</source>
        <translation>圆形阵列</translation>
    </message>
    <message>
        <source>Huygens sources on rings in the plane z = 0, polarised along y.</source>
        <translation>位于 z = 0 平面内各圆环上、沿 y 极化的惠更斯源。</translation>
    </message>
    <message>
        <source>Diameter</source>
        <translation>直径</translation>
    </message>
    <message>
        <source>Spacing</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>0.7 wavelengths, if left out.</source>
        <translation>省略时为 0.7 个波长。</translation>
    </message>
    <message>
        <source>Sidelobes (dB)</source>
        <translation>副瓣 (dB)</translation>
    </message>
    <message>
        <source>Below the beam, by a Taylor taper. Uniform, if left out.</source>
        <translation>低于主瓣的量，采用泰勒分布。省略时为均匀分布。</translation>
    </message>
    <message>
        <source>Steering</source>
        <translation>波束指向</translation>
    </message>
    <message>
        <source>Of the beam towards +x.</source>
        <translation>波束朝 +x 偏转的角度。</translation>
    </message>
    <message>
        <source>This model</source>
        <translation>本模型</translation>
    </message>
    <message>
        <source>The parts, driven by the first mix, port or wave.</source>
        <translation>各部件，由第一个组合、端口或平面波激励。</translation>
    </message>
    <message>
        <source>The bounds of a virtual range&apos;s random errors.</source>
        <translation>虚拟测试场随机误差的界限。</translation>
    </message>
    <message>
        <source>Radial</source>
        <translation>径向</translation>
    </message>
    <message>
        <source>In steps between rings.</source>
        <translation>以环间步长为单位。</translation>
    </message>
    <message>
        <source>Angular</source>
        <translation>角向</translation>
    </message>
    <message>
        <source>In steps along a ring.</source>
        <translation>以环上步长为单位。</translation>
    </message>
    <message>
        <source>Noise (dB)</source>
        <translation>噪声 (dB)</translation>
    </message>
    <message>
        <source>Against the strongest sample.</source>
        <translation>相对于最强的样本。</translation>
    </message>
    <message>
        <source>Amplitude (dB)</source>
        <translation>幅度 (dB)</translation>
    </message>
    <message>
        <source>A text beside the model, with sliders and questions.</source>
        <translation>模型旁的一段文字，带有滑块和问题。</translation>
    </message>
    <message>
        <source>Paragraphs</source>
        <translation>段落</translation>
    </message>
    <message>
        <source>Paragraph</source>
        <translation>段落</translation>
    </message>
    <message>
        <source>Sliders</source>
        <translation>滑块</translation>
    </message>
    <message>
        <source>Questions</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Slider</source>
        <translation>滑块</translation>
    </message>
    <message>
        <source>It moves a variable that is a plain number.</source>
        <translation>它调节一个取纯数值的变量。</translation>
    </message>
    <message>
        <source>Label</source>
        <translation>标签</translation>
    </message>
    <message>
        <source>Question</source>
        <translation>问题</translation>
    </message>
    <message>
        <source>Its answer is hidden until it is asked for.</source>
        <translation>答案在点击前保持隐藏。</translation>
    </message>
    <message>
        <source>Answer</source>
        <translation>答案</translation>
    </message>
    <message>
        <source>Lesson: a caustic</source>
        <translation>课程：焦散</translation>
    </message>
    <message>
        <source>Rays crowd together, and geometrical optics fails. After Booysen (ACES Journal, 2005).</source>
        <translation>射线汇聚之处，几何光学失效。依据 Booysen（ACES Journal，2005）。</translation>
    </message>
    <message>
        <source>A plane wave comes from the left and meets a curved mirror. The reflected rays touch a bright curve, the caustic. Two rays pass through each point on its lit side, and their interference makes the fringes.</source>
        <translation>平面波从左侧射向曲面镜。反射线都与一条亮曲线相切，这就是焦散。其亮侧的每一点都有两条射线经过，它们的干涉形成条纹。</translation>
    </message>
    <message>
        <source>The plots follow the blue ray. Geometrical optics is infinite on the caustic. The textbook form is right there and nowhere else. The other two follow physical optics throughout.</source>
        <translation>曲线图沿蓝色射线绘制。几何光学在焦散上为无穷大。教科书形式只在该处正确。另外两种方法处处与物理光学吻合。</translation>
    </message>
    <message>
        <source>Marked point, over the distance of the caustic</source>
        <translation>标记点，以焦散距离为单位</translation>
    </message>
    <message>
        <source>Angle of the ray in degrees</source>
        <translation>射线角度（度）</translation>
    </message>
    <message>
        <source>Radius in wavelengths</source>
        <translation>半径（波长）</translation>
    </message>
    <message>
        <source>Where is the field strongest?</source>
        <translation>场在哪里最强？</translation>
    </message>
    <message>
        <source>Just beside the caustic, on its lit side. The ray passes that fringe twice.</source>
        <translation>紧挨焦散的亮侧。射线两次穿过这条亮纹。</translation>
    </message>
    <message>
        <source>How does the field on the caustic grow with the radius?</source>
        <translation>焦散上的场如何随半径增长？</translation>
    </message>
    <message>
        <source>As its sixth root: a mirror 64 times as large doubles it.</source>
        <translation>按其六次方根增长：镜面增大 64 倍，场才加倍。</translation>
    </message>
    <message>
        <source>Lesson: the modes of a DRA</source>
        <translation>课程：介质谐振器天线的模式</translation>
    </message>
    <message>
        <source>A ceramic cylinder rings at its own frequencies, and radiates as it does.</source>
        <translation>陶瓷圆柱在其固有频率上振荡，同时向外辐射。</translation>
    </message>
    <message>
        <source>No source drives this cylinder: these are the fields with which it rings by itself. Q tells for how many cycles, and so how narrow an antenna&apos;s band will be.</source>
        <translation>没有源激励这个圆柱：这些是它自由振荡时的场。Q 值表明振荡能持续多少周期，也就决定了天线频带有多窄。</translation>
    </message>
    <message>
        <source>Choose each mode below the picture. The lowest radiates straight up. Some of the higher ones hardly radiate at all, and make poor antennas.</source>
        <translation>在图下方依次选择各模式。最低的模式向正上方辐射。某些高阶模式几乎不辐射，不适合做天线。</translation>
    </message>
    <message>
        <source>Permittivity</source>
        <translation>介电常数</translation>
    </message>
    <message>
        <source>Height in millimetres</source>
        <translation>高度（毫米）</translation>
    </message>
    <message>
        <source>What is the price of a smaller antenna from a denser ceramic?</source>
        <translation>用更高介电常数的陶瓷缩小天线，代价是什么？</translation>
    </message>
    <message>
        <source>Bandwidth. The frequency falls as the root of the permittivity, and Q rises faster than the permittivity itself.</source>
        <translation>带宽。频率随介电常数的平方根下降，而 Q 值比介电常数本身增长得还快。</translation>
    </message>
    <message>
        <source>Lesson: a junction</source>
        <translation>课程：结点</translation>
    </message>
    <message>
        <source>Where three strips meet, the current divides.</source>
        <translation>三条带相交之处，电流分流。</translation>
    </message>
    <message>
        <source>The wave&apos;s field lies along the bar, and drives a current on it. The stem lies across the field, so it gets its current through the junction.</source>
        <translation>波的电场沿横条方向，在其上激起电流。竖条与电场垂直，其电流来自结点。</translation>
    </message>
    <message>
        <source>No charge may pile up on the line where the three faces meet. Of their three currents only two are free, and the solver has two unknowns on each edge there. Switch on the arrows to follow them.</source>
        <translation>三个面的交线上不能堆积电荷。三个电流中只有两个是独立的，因此求解器在那里的每条边上有两个未知量。打开箭头即可追踪电流。</translation>
    </message>
    <message>
        <source>Place of the stem in metres</source>
        <translation>竖条位置（米）</translation>
    </message>
    <message>
        <source>Length of the stem in metres</source>
        <translation>竖条长度（米）</translation>
    </message>
    <message>
        <source>Where must the stem stand to carry no current?</source>
        <translation>竖条放在哪里才没有电流？</translation>
    </message>
    <message>
        <source>In the middle. The bar&apos;s charge is odd about it, so nothing pushes current into the stem.</source>
        <translation>正中间。横条上的电荷关于中点呈奇对称，因此没有电流被推入竖条。</translation>
    </message>
    <message>
        <source>How many unknowns has an edge where four strips meet?</source>
        <translation>四条带相交的边上有几个未知量？</translation>
    </message>
    <message>
        <source>Three: one fewer than there are faces.</source>
        <translation>三个：比面数少一。</translation>
    </message>
    <message>
        <source>Lesson: the Laguerre series</source>
        <translation>课程：拉盖尔级数</translation>
    </message>
    <message>
        <source>A waveform is built from functions that decay, so it cannot blow up.</source>
        <translation>波形由衰减的函数叠加而成，因此不会发散。</translation>
    </message>
    <message>
        <source>This solver takes no steps in time. It writes the current as a sum of Laguerre functions, and finds one degree after the other. Each degree reaches a little later and wiggles a little faster.</source>
        <translation>此求解器不按时间步进。它把电流写成拉盖尔函数之和，逐阶求解。阶数越高，延续得越晚，振荡得越快。</translation>
    </message>
    <message>
        <source>Take degrees away, and watch the echo fall apart. Then change the scale, which squeezes all the functions in time.</source>
        <translation>减少阶数，观察回波如何瓦解。再改变尺度，它会在时间上压缩所有函数。</translation>
    </message>
    <message>
        <source>Number of degrees</source>
        <translation>阶数</translation>
    </message>
    <message>
        <source>Why does the echo never grow at late times?</source>
        <translation>为什么回波在后期从不增长？</translation>
    </message>
    <message>
        <source>Every Laguerre function dies away, and so does any finite sum of them.</source>
        <translation>每个拉盖尔函数都会衰减，它们的任何有限和也是如此。</translation>
    </message>
    <message>
        <source>Why is there a best scale?</source>
        <translation>为什么存在最佳尺度？</translation>
    </message>
    <message>
        <source>Too small, and the functions are too slow for the pulse. Too large, and they end before it does.</source>
        <translation>太小则函数跟不上脉冲，太大则函数在脉冲结束前就已消失。</translation>
    </message>
    <message>
        <source>Lesson: near field to far field</source>
        <translation>课程：从近场到远场</translation>
    </message>
    <message>
        <source>A few rings of samples close to an antenna give its pattern far away.</source>
        <translation>天线附近的几环样本即可给出其远场方向图。</translation>
    </message>
    <message>
        <source>A probe samples the field five wavelengths above an array. The menu over the picture shows the lattice of samples, the near field, and the field carried back to the aperture.</source>
        <translation>探头在阵列上方五个波长处采样。图上方的菜单可显示采样点阵、近场以及反演到口径的场。</translation>
    </message>
    <message>
        <source>The Fourier transform of the near field is the pattern. It follows the true one between the two dashed lines, which mark the directions from the antenna&apos;s rim to the rim of the scan.</source>
        <translation>近场的傅里叶变换就是方向图。在两条虚线之间它与真值吻合；虚线标出从天线边缘到扫描边缘的方向。</translation>
    </message>
    <message>
        <source>Radius of the scan in wavelengths</source>
        <translation>扫描半径（波长）</translation>
    </message>
    <message>
        <source>Steering in degrees</source>
        <translation>波束指向（度）</translation>
    </message>
    <message>
        <source>Noise in decibels</source>
        <translation>噪声（分贝）</translation>
    </message>
    <message>
        <source>Why may the outer rings lie so far apart?</source>
        <translation>为什么外侧的环可以相隔这么远？</translation>
    </message>
    <message>
        <source>From out there the antenna looks small, so its field varies slowly once the phase of the path is taken out.</source>
        <translation>从那里看天线很小，去掉路径相位后，它的场变化缓慢。</translation>
    </message>
    <message>
        <source>Why does noise harm the pattern less than the near field?</source>
        <translation>为什么噪声对方向图的影响小于对近场的影响？</translation>
    </message>
    <message>
        <source>The transform adds the signal of all samples in phase, and their noise at random.</source>
        <translation>变换使所有样本的信号同相叠加，而噪声随机叠加。</translation>
    </message>
    <message>
        <source>Lesson: a thin strip</source>
        <translation>课程：薄带</translation>
    </message>
    <message>
        <source>Two edges make a pattern, and talk to each other.</source>
        <translation>两条边缘形成方向图，并且相互作用。</translation>
    </message>
    <message>
        <source>A plane wave meets a dielectric strip a fortieth of a wavelength thick. The main lobe is its mirror reflection, and the side lobes are the waves from its two edges, in and out of step.</source>
        <translation>平面波照射厚度为四十分之一波长的介质带。主瓣是镜面反射，副瓣是两条边缘的波时而同相、时而反相的结果。</translation>
    </message>
    <message>
        <source>Choose “Its parts” in the right plot, and turn the wave towards 90°. Edge-on, the strip guides a wave from one edge to the other.</source>
        <translation>在右图中选择“各分量”，并把入射角调向 90°。掠入射时，薄带把波从一条边缘导向另一条。</translation>
    </message>
    <message>
        <source>Width in wavelengths</source>
        <translation>宽度（波长）</translation>
    </message>
    <message>
        <source>Incidence in degrees</source>
        <translation>入射角（度）</translation>
    </message>
    <message>
        <source>What does doubling the width do to the main lobe?</source>
        <translation>宽度加倍对主瓣有何影响？</translation>
    </message>
    <message>
        <source>It becomes half as wide and 6 dB higher, since twice the current adds in phase.</source>
        <translation>主瓣宽度减半、升高 6 dB，因为两倍的电流同相叠加。</translation>
    </message>
    <message>
        <source>When does multiple diffraction matter?</source>
        <translation>多次绕射何时重要？</translation>
    </message>
    <message>
        <source>Near grazing angles, where the far edge lies in the shadow of the near one.</source>
        <translation>接近掠射角时，此时远边缘位于近边缘的阴影中。</translation>
    </message>
    <message>
        <source>Lesson: the U-slot patch</source>
        <translation>课程：U 形槽贴片</translation>
    </message>
    <message>
        <source>Two coupled resonances tie a loop round the middle of the Smith chart.</source>
        <translation>两个耦合的谐振在史密斯圆图中心附近绕出一个环。</translation>
    </message>
    <message>
        <source>A plain patch resonates once. The slot adds a second resonance, and the two together make the loop on the Smith chart. The band is wide while that loop lies within the shaded disc.</source>
        <translation>普通贴片只有一个谐振。槽带来第二个谐振，二者共同形成史密斯圆图上的环。只要环位于阴影圆内，频带就宽。</translation>
    </message>
    <message>
        <source>Click on each dip of S11, and see where the current flows.</source>
        <translation>点击 S11 的每个凹点，看看电流在哪里流动。</translation>
    </message>
    <message>
        <source>Length of the slot in millimetres</source>
        <translation>槽长（毫米）</translation>
    </message>
    <message>
        <source>Length of the patch in millimetres</source>
        <translation>贴片长度（毫米）</translation>
    </message>
    <message>
        <source>Place of the probe in millimetres</source>
        <translation>探针位置（毫米）</translation>
    </message>
    <message>
        <source>What does a slightly longer slot do to the loop?</source>
        <translation>槽稍长一些，环会怎样？</translation>
    </message>
    <message>
        <source>It draws the two resonances together, so the loop shrinks: a better match, over a narrower band.</source>
        <translation>两个谐振相互靠近，环随之缩小：匹配更好，但频带更窄。</translation>
    </message>
    <message>
        <source>Why is the best loop not the smallest?</source>
        <translation>为什么最好的环不是最小的环？</translation>
    </message>
    <message>
        <source>A loop that just fills the disc spreads the two resonances furthest apart, and so gives the widest band.</source>
        <translation>恰好填满圆的环使两个谐振相距最远，因而频带最宽。</translation>
    </message>
    <message>
        <source>Bi-polar scan of an array</source>
        <translation>阵列的双极扫描</translation>
    </message>
    <message>
        <source>Displaced samples still give the pattern of a large array, uniform or with 40 dB sidelobes. After Ferrara, Gennarelli, Iacone, Riccio and Savarese (ACES Journal, 2005).</source>
        <translation>位置有偏差的样本仍能给出大型阵列的方向图，包括均匀阵和 40 dB 副瓣阵。依据 Ferrara、Gennarelli、Iacone、Riccio 和 Savarese（ACES Journal，2005）。</translation>
    </message>
    <message>
        <source>A patch on a virtual range</source>
        <translation>虚拟测试场中的贴片</translation>
    </message>
    <message>
        <source>Any solved antenna can be scanned, with position errors and noise.</source>
        <translation>任何已求解的天线都可扫描，并可加入位置误差和噪声。</translation>
    </message>
    <message>
        <source>Thin dielectric strip</source>
        <translation>薄介质带</translation>
    </message>
    <message>
        <source>Echo widths over angle, width and permittivity, by three methods. Each study is named after the figures of Koh (2004) that it repeats.</source>
        <translation>用三种方法计算散射宽度随角度、宽度和介电常数的变化。每个研究以其复现的 Koh（2004）的图号命名。</translation>
    </message>
    <message>
        <source>The rings lie too far apart, most of all inside ring %1 at %2. Add rings there.</source>
        <translation>环间距过大，尤其是位于 %2 的第 %1 环内侧。请在该处增加环。</translation>
    </message>
    <message>
        <source>The near field&apos;s error is %1 dB. Check that the ellipsoid holds the source, retain more samples, or lower the errors.</source>
        <translation>近场误差为 %1 dB。请检查椭球是否包含源，或保留更多样本，或减小误差设置。</translation>
    </message>
    <message>
        <source>Thin wires are left out. To export one, make it a cylinder.</source>
        <translation>细导线未导出。若要导出，请将其改为圆柱。</translation>
    </message>
    <message>
        <source>A wire can be moved, rotated, mirrored and scaled, but not combined or swept. Make it a part of its own; wires that touch are joined anyway.</source>
        <translation>导线可以平移、旋转、镜像和缩放，但不能做布尔运算或扫掠。请将其设为独立部件；相接触的导线会自动连接。</translation>
    </message>
    <message>
        <source>The wires &quot;%1&quot; and &quot;%2&quot; overlap, but their axes do not meet, so they are not joined. Let the axes meet, or move them apart.</source>
        <translation>导线“%1”与“%2”重叠，但轴线不相交，因此未连接。请让轴线相交，或将它们分开。</translation>
    </message>
    <message>
        <source>The wire &quot;%1&quot; runs along a surface. Lift it off by its radius, or use a strip.</source>
        <translation>导线“%1”贴着表面延伸。请将其抬高一个半径，或改用金属带。</translation>
    </message>
    <message>
        <source>The wire &quot;%1&quot; runs inside &quot;%2&quot;, and is left out there.</source>
        <translation>导线“%1”位于“%2”内部，该段已略去。</translation>
    </message>
    <message>
        <source>The port &quot;%1&quot; is at a free end of its wire, where hardly any current flows. Move it, or let that end touch a conductor.</source>
        <translation>端口“%1”位于导线的自由端，那里几乎没有电流。请移动端口，或让该端接触导体。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies inside a conductor or below the ground plane. Move it along its wire.</source>
        <translation>“%1”位于导体内部或接地平面以下。请沿导线移动它。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is too thick for a thin wire at %2, so the results may be wrong. Check its radius, or use a cylinder.</source>
        <translation>在 %2 下，“%1”作为细导线过粗，结果可能有误。请检查半径，或改用圆柱。</translation>
    </message>
    <message>
        <source>Soil must be no metal, with eps_r of at least 1 and mu_r of 1. Choose another material, or the ground plane.</source>
        <translation>土壤不能是金属，eps_r 至少为 1，mu_r 为 1。请选择其他材料或接地平面。</translation>
    </message>
    <message>
        <source>A wire must conduct at least 10 S/m. Use &quot;pec&quot;, or give &quot;%1&quot; a conductivity.</source>
        <translation>导线的电导率至少为 10 S/m。请使用“pec”，或为“%1”设置电导率。</translation>
    </message>
    <message>
        <source>A study takes one grid of near fields. Move this to another study.</source>
        <translation>一个研究只能有一个近场网格。请将此项移到另一个研究中。</translation>
    </message>
    <message>
        <source>A hybrid study drives ports, in free space or over real ground, and takes no plane wave. Use a transient study.</source>
        <translation>混合研究在自由空间或真实地面上激励端口，不支持平面波。请使用瞬态研究。</translation>
    </message>
    <message>
        <source>There is no part &quot;%1&quot;.</source>
        <translation>没有部件“%1”。</translation>
    </message>
    <message>
        <source>A fixed reactance has no meaning for a pulse. Use an inductance or a capacitance.</source>
        <translation>固定电抗对脉冲没有意义。请使用电感或电容。</translation>
    </message>
    <message>
        <source>The wire has no length. Move a point.</source>
        <translation>导线长度为零。请移动一个点。</translation>
    </message>
    <message>
        <source>The wire has no length. Give it more pieces, or a wider angle.</source>
        <translation>导线长度为零。请增加段数或加大角度。</translation>
    </message>
    <message>
        <source>An arc may span at most 360°. For more turns, use a helix.</source>
        <translation>圆弧最多为 360°。需要更多圈时请使用螺旋线。</translation>
    </message>
    <message>
        <source>There is no wire &quot;%1&quot;. Name a part that is a wire, an arc, a helix or a spiral.</source>
        <translation>没有导线“%1”。请指定导线、圆弧、螺旋线或平面螺旋部件。</translation>
    </message>
    <message>
        <source>A line cannot end at &quot;%1&quot;. Name a load, or a port that is neither microstrip nor waveguide.</source>
        <translation>传输线不能接到“%1”。请指定负载，或微带和波导以外的端口。</translation>
    </message>
    <message>
        <source>Name two different ends.</source>
        <translation>请指定两个不同的端点。</translation>
    </message>
    <message>
        <source>A wire grazes a surface near (%1, %2, %3) mm. Let it pass through clearly, or stand clear.</source>
        <translation>导线在 (%1, %2, %3) mm 附近擦过表面。请让它明确穿过或保持距离。</translation>
    </message>
    <message>
        <source>This is no NEC card, which starts with two letters. Put CM before a comment.</source>
        <translation>这不是 NEC 卡片，卡片以两个字母开头。请在注释前加 CM。</translation>
    </message>
    <message>
        <source>%1 of type %2 is not supported, and leaving it out would change the answer. Remove or replace it.</source>
        <translation>不支持类型为 %2 的 %1，略去它会改变结果。请删除或替换。</translation>
    </message>
    <message>
        <source>This segment already has a source. Remove one.</source>
        <translation>该线段已有激励源。请删除一个。</translation>
    </message>
    <message>
        <source>LD 5 must cover whole wires. Split the wire where its conductivity changes.</source>
        <translation>LD 5 必须覆盖整根导线。请在电导率变化处拆分导线。</translation>
    </message>
    <message>
        <source>The deck has no wire. Add a GW card, or check that this is a NEC deck.</source>
        <translation>文件中没有导线。请添加 GW 卡片，或确认这是 NEC 文件。</translation>
    </message>
    <message>
        <source>GE asks for a ground, but no GN card gives one. As in NEC, the model is in free space.</source>
        <translation>GE 要求地面，但没有 GN 卡片给出。与 NEC 相同，模型处于自由空间。</translation>
    </message>
    <message>
        <source>The card %1 is not supported, and leaving it out could change the answer. Remove or replace it.</source>
        <translation>不支持 %1 卡片，略去它可能改变结果。请删除或替换。</translation>
    </message>
    <message>
        <source>Line %1 changes the model after a run. Only the model as it stands at the end is solved.</source>
        <translation>第 %1 行在一次运行之后修改了模型。只求解最终状态的模型。</translation>
    </message>
    <message>
        <source>As in NEC, the %1 card in line %2 replaces the earlier ones, since another card lies between. Put them together to keep all.</source>
        <translation>与 NEC 相同，第 %2 行的 %1 卡片取代了先前的卡片，因为中间隔着其他卡片。若要全部保留，请将它们放在一起。</translation>
    </message>
    <message>
        <source>FR needs frequencies above zero, in MHz.</source>
        <translation>FR 需要大于零的频率，单位为 MHz。</translation>
    </message>
    <message>
        <source>%1 needs from 1 to %2 segments.</source>
        <translation>%1 需要 1 到 %2 个线段。</translation>
    </message>
    <message>
        <source>GH needs a spacing and a length. For a flat spiral, use that part in a project.</source>
        <translation>GH 需要螺距和长度。平面螺旋请在项目中使用相应部件。</translation>
    </message>
    <message>
        <source>%1 makes more than %2 wires, or moves one more than %3 times. Use fewer copies.</source>
        <translation>%1 生成的导线超过 %2 根，或某根导线被移动超过 %3 次。请减少副本。</translation>
    </message>
    <message>
        <source>No wire has the tag %1 yet. Check this card.</source>
        <translation>还没有标号为 %1 的导线。请检查此卡片。</translation>
    </message>
    <message>
        <source>There is no segment %1 with the tag %2, which has %3. Check this card.</source>
        <translation>标号 %2 没有第 %1 段，它共有 %3 段。请检查此卡片。</translation>
    </message>
    <message>
        <source>An expression is longer than %1 letters. Shorten it.</source>
        <translation>表达式超过 %1 个字符。请缩短。</translation>
    </message>
    <message>
        <source>SY takes NAME=VALUE, with commas between several.</source>
        <translation>SY 的格式为 名称=值，多项之间用逗号分隔。</translation>
    </message>
    <message>
        <source>SAR frequency</source>
        <translation>SAR 频率</translation>
    </message>
    <message>
        <source>Absorbed in the grid</source>
        <translation>网格中的吸收</translation>
    </message>
    <message>
        <source>Peak local SAR</source>
        <translation>局部 SAR 峰值</translation>
    </message>
    <message>
        <source>Place of the peak</source>
        <translation>峰值位置</translation>
    </message>
    <message>
        <source>Peak SAR over 10 g</source>
        <translation>10 g 平均 SAR 峰值</translation>
    </message>
    <message>
        <source>Last change</source>
        <translation>末次变化</translation>
    </message>
    <message>
        <source>The Huygens surface finds no room round the antenna. Make the cell smaller.</source>
        <translation>天线周围容不下惠更斯面。请减小单元。</translation>
    </message>
    <message>
        <source>The wire &quot;%1&quot; does not fit the edges of cells of %2, so the grid only approximates it. Change the cell, or take it out of the grid.</source>
        <translation>导线“%1”与 %2 单元的棱不吻合，网格只能近似表示它。请更改单元，或将其移出网格。</translation>
    </message>
    <message>
        <source>The grid takes the loss tangent of &quot;%1&quot; as a conductivity, so it is right only near %2.</source>
        <translation>网格将“%1”的损耗角正切当作电导率，因此只在 %2 附近准确。</translation>
    </message>
    <message>
        <source>The antenna touches or lies in the soil or a part in the grid. Move it clear, or name only the other parts under &quot;grid_parts&quot;.</source>
        <translation>天线接触或位于土壤或网格中的部件内。请将其移开，或在“grid_parts”中只列出其他部件。</translation>
    </message>
    <message>
        <source>The antenna comes within %1 of something in the grid, whose cells are %2. Move it clear, or make the cell smaller.</source>
        <translation>天线距网格中的物体只有 %1，而单元为 %2。请将其移开，或减小单元。</translation>
    </message>
    <message>
        <source>The grid has only %1 cells to a wavelength at %2, so results may be wrong. Make the cell smaller.</source>
        <translation>在 %2 下网格每波长只有 %1 个单元，结果可能有误。请减小单元。</translation>
    </message>
    <message>
        <source>The grid takes %1 cells of %2 and %3, but this machine has %4. Check the units, lengthen the pulse, or move the probes closer and the antenna further off.</source>
        <translation>网格需要 %1 个 %2 的单元和 %3 内存，但本机只有 %4。请检查单位、加长脉冲，或将探针移近、天线移远。</translation>
    </message>
    <message>
        <source>The record is more than %1 periods of the pulse&apos;s band long. Shorten the duration.</source>
        <translation>记录长度超过脉冲频带的 %1 个周期。请缩短时长。</translation>
    </message>
    <message>
        <source>Over real ground the far field is that of the antenna and the soil alone, without the other parts in the grid.</source>
        <translation>在真实地面上，远场只包含天线和土壤，不含网格中的其他部件。</translation>
    </message>
    <message>
        <source>The power balance is off by %1 %, so the results may be as far off. Make the cell smaller, or the margin wider.</source>
        <translation>功率平衡偏差 %1 %，结果可能有同样的偏差。请减小单元或加宽边距。</translation>
    </message>
    <message>
        <source>The resonances are too many or too sharp for %1 frequencies, so the waveforms may be wrong. Lengthen the pulse.</source>
        <translation>谐振过多或过尖锐，%1 个频点不够，波形可能有误。请加长脉冲。</translation>
    </message>
    <message>
        <source>Pass %1 through the grid</source>
        <translation>网格第 %1 遍计算</translation>
    </message>
    <message>
        <source>After %1 passes the port current still changes by %2 %. Move the antenna further off, or make the cell smaller.</source>
        <translation>%1 遍之后端口电流仍变化 %2 %。请将天线移远，或减小单元。</translation>
    </message>
    <message>
        <source>The fields still ring when the grid stops, so the results over frequency may be wrong. Lengthen the duration.</source>
        <translation>网格停止时场仍在振荡，频域结果可能有误。请加长时长。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies on a part in the grid. Take that part out of &quot;grid_parts&quot;.</source>
        <translation>“%1”位于网格中的部件上。请将该部件移出“grid_parts”。</translation>
    </message>
    <message>
        <source>A hybrid study cannot be optimised. Sweep its variables, or use a frequency study.</source>
        <translation>混合研究无法优化。请扫描其变量，或使用频域研究。</translation>
    </message>
    <message>
        <source>Nothing drives the study &quot;%1&quot;. Add a port.</source>
        <translation>研究“%1”没有激励。请添加端口。</translation>
    </message>
    <message>
        <source>Click a thin wire.</source>
        <translation>请点击一根细导线。</translation>
    </message>
    <message>
        <source>Lines</source>
        <translation>传输线</translation>
    </message>
    <message>
        <source>Density</source>
        <translation>密度</translation>
    </message>
    <message>
        <source>In kg/m³, for the SAR.</source>
        <translation>单位为 kg/m³，用于 SAR。</translation>
    </message>
    <message>
        <source>Real ground</source>
        <translation>真实地面</translation>
    </message>
    <message>
        <source>Wire</source>
        <translation>导线</translation>
    </message>
    <message>
        <source>A thin wire through points. Wires are joined to the wires and conductors that they touch.</source>
        <translation>经过若干点的细导线。导线与其接触的导线和导体相连。</translation>
    </message>
    <message>
        <source>Radius of the wire</source>
        <translation>导线半径</translation>
    </message>
    <message>
        <source>Wire arc</source>
        <translation>导线圆弧</translation>
    </message>
    <message>
        <source>A thin wire along a circle, by default a closed loop.</source>
        <translation>沿圆周的细导线，默认为闭合圆环。</translation>
    </message>
    <message>
        <source>First angle</source>
        <translation>起始角</translation>
    </message>
    <message>
        <source>Anticlockwise round the axis; from +x if that is z.</source>
        <translation>绕轴逆时针；轴为 z 时从 +x 算起。</translation>
    </message>
    <message>
        <source>Last angle</source>
        <translation>终止角</translation>
    </message>
    <message>
        <source>Straight pieces</source>
        <translation>直线段数</translation>
    </message>
    <message>
        <source>It is smooth, if left out.</source>
        <translation>留空则为光滑曲线。</translation>
    </message>
    <message>
        <source>Helix</source>
        <translation>螺旋线</translation>
    </message>
    <message>
        <source>A thin wire that winds up an axis from the centre of its base.</source>
        <translation>从底面中心起绕轴上升的细导线。</translation>
    </message>
    <message>
        <source>The radius, if left out.</source>
        <translation>留空则等于半径。</translation>
    </message>
    <message>
        <source>Pitch</source>
        <translation>螺距</translation>
    </message>
    <message>
        <source>The rise in one turn.</source>
        <translation>每圈上升的高度。</translation>
    </message>
    <message>
        <source>Turns</source>
        <translation>圈数</translation>
    </message>
    <message>
        <source>Left-handed</source>
        <translation>左旋</translation>
    </message>
    <message>
        <source>Spiral</source>
        <translation>平面螺旋</translation>
    </message>
    <message>
        <source>A thin wire that winds outwards in a plane.</source>
        <translation>在平面内向外盘绕的细导线。</translation>
    </message>
    <message>
        <source>Arms</source>
        <translation>臂数</translation>
    </message>
    <message>
        <source>Two arms are one wire, whose middle is the centre.</source>
        <translation>双臂是一根导线，其中点即中心。</translation>
    </message>
    <message>
        <source>Wire port</source>
        <translation>导线端口</translation>
    </message>
    <message>
        <source>A gap in a thin wire. Its current counts in the direction of the wire.</source>
        <translation>细导线上的间隙。电流以导线方向为正。</translation>
    </message>
    <message>
        <source>Place</source>
        <translation>位置</translation>
    </message>
    <message>
        <source>As a share of the length of the wire, from its start.</source>
        <translation>从起点算起，占导线长度的比例。</translation>
    </message>
    <message>
        <source>Length of the gap</source>
        <translation>间隙长度</translation>
    </message>
    <message>
        <source>As a share too. Two diameters, if left out.</source>
        <translation>同样为比例。留空则为两倍直径。</translation>
    </message>
    <message>
        <source>Wire load</source>
        <translation>导线负载</translation>
    </message>
    <message>
        <source>The same in a gap of a thin wire. Gaps in one place are in series.</source>
        <translation>同上，位于细导线的间隙中。同一位置的间隙互相串联。</translation>
    </message>
    <message>
        <source>Reactance</source>
        <translation>电抗</translation>
    </message>
    <message>
        <source>The same at all frequencies.</source>
        <translation>在所有频率下相同。</translation>
    </message>
    <message>
        <source>Transmission line</source>
        <translation>传输线</translation>
    </message>
    <message>
        <source>A line that neither radiates nor loses, between two ports or loads. A load may be empty if a line ends at it.</source>
        <translation>连接两个端口或负载的无辐射、无损耗传输线。接有传输线的负载可以为空。</translation>
    </message>
    <message>
        <source>Ends</source>
        <translation>端点</translation>
    </message>
    <message>
        <source>The distance between its ends, if left out.</source>
        <translation>留空则为两端之间的距离。</translation>
    </message>
    <message>
        <source>Velocity factor</source>
        <translation>速度因子</translation>
    </message>
    <message>
        <source>Crossed</source>
        <translation>交叉</translation>
    </message>
    <message>
        <source>Shunt conductances</source>
        <translation>并联电导</translation>
    </message>
    <message>
        <source>Across each end, in siemens.</source>
        <translation>跨接在各端，单位为西门子。</translation>
    </message>
    <message>
        <source>Shunt susceptances</source>
        <translation>并联电纳</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>激励方式</translation>
    </message>
    <message>
        <source>Whether the feeds are the incident waves, or the ratios of the voltages across the ports.</source>
        <translation>馈电量是入射波，还是各端口电压之比。</translation>
    </message>
    <message>
        <source>waves</source>
        <translation>入射波</translation>
    </message>
    <message>
        <source>voltages</source>
        <translation>电压</translation>
    </message>
    <message>
        <source>linear</source>
        <translation>线性</translation>
    </message>
    <message>
        <source>logarithmic</source>
        <translation>对数</translation>
    </message>
    <message>
        <source>Near field on spheres</source>
        <translation>球面上的近场</translation>
    </message>
    <message>
        <source>Hybrid study</source>
        <translation>混合研究</translation>
    </message>
    <message>
        <source>Drives every port with a pulse. The moment method solves the antenna, and an FDTD grid the bodies beside it.</source>
        <translation>用脉冲激励每个端口。矩量法求解天线，FDTD 网格求解其旁的物体。</translation>
    </message>
    <message>
        <source>Parts in the grid</source>
        <translation>网格中的部件</translation>
    </message>
    <message>
        <source>All dielectric parts, if there are none.</source>
        <translation>留空则为所有介质部件。</translation>
    </message>
    <message>
        <source>Cell size</source>
        <translation>单元尺寸</translation>
    </message>
    <message>
        <source>It follows from the pulse and the parts, if left out.</source>
        <translation>留空则由脉冲和部件决定。</translation>
    </message>
    <message>
        <source>Margin</source>
        <translation>边距</translation>
    </message>
    <message>
        <source>Between the model and the absorbing layers. Ten cells, if left out.</source>
        <translation>模型与吸收层之间的距离。留空则为十个单元。</translation>
    </message>
    <message>
        <source>Stand-off</source>
        <translation>间距</translation>
    </message>
    <message>
        <source>Between the antenna and the Huygens surface. Six cells, if left out.</source>
        <translation>天线与惠更斯面之间的距离。留空则为六个单元。</translation>
    </message>
    <message>
        <source>Centre of the slices</source>
        <translation>切片中心</translation>
    </message>
    <message>
        <source>The fields are recorded on three planes through it. The middle of the antenna, if left out.</source>
        <translation>在经过该点的三个平面上记录场。留空则为天线中心。</translation>
    </message>
    <message>
        <source>Frequency of the SAR</source>
        <translation>SAR 的频率</translation>
    </message>
    <message>
        <source>The middle of the band, if left out.</source>
        <translation>留空则为频带中心。</translation>
    </message>
    <message>
        <source>Tolerance</source>
        <translation>容差</translation>
    </message>
    <message>
        <source>The passes end when the port current changes by less than this share.</source>
        <translation>端口电流的变化小于此比例时停止迭代。</translation>
    </message>
    <message>
        <source>The same at points given by their spherical coordinates.</source>
        <translation>同上，各点以球坐标给出。</translation>
    </message>
    <message>
        <source>r</source>
        <translation>r</translation>
    </message>
    <message>
        <source>A dipole from a dozen matrices</source>
        <translation>十余个矩阵求解偶极子</translation>
    </message>
    <message>
        <source>A differentiated Gaussian drives a half-metre wire. Its current comes from interpolated matrices and an inverse transform.</source>
        <translation>微分高斯脉冲激励半米长的导线。电流由插值矩阵和逆变换得到。</translation>
    </message>
    <message>
        <source>A dipole and a Gaussian pulse</source>
        <translation>偶极子与高斯脉冲</translation>
    </message>
    <message>
        <source>The pulse reaches down to zero frequency. It charges the wire, which then rings and discharges through the port.</source>
        <translation>脉冲频谱延伸到零频。它给导线充电，导线随后振荡并经端口放电。</translation>
    </message>
    <message>
        <source>A dipole beside a head</source>
        <translation>头部旁的偶极子</translation>
    </message>
    <message>
        <source>Skin, bone and brain absorb much of the power at 900 MHz. Choose SAR in the field view to see where.</source>
        <translation>在 900 MHz 下，皮肤、骨骼和脑组织吸收了大量功率。在场视图中选择 SAR 可查看位置。</translation>
    </message>
    <message>
        <source>A helix that rings</source>
        <translation>振铃的螺旋线</translation>
    </message>
    <message>
        <source>Six turns resonate sharply, and the frequency samples crowd there. Lower the port&apos;s impedance, and it rings for longer.</source>
        <translation>六圈螺旋谐振尖锐，频率采样在那里加密。降低端口阻抗，振铃会更久。</translation>
    </message>
    <message>
        <source>Through a Huygens surface</source>
        <translation>穿过惠更斯面</translation>
    </message>
    <message>
        <source>A dipole&apos;s field enters an FDTD grid three cells from the wire. The probe lies outside that surface.</source>
        <translation>偶极子的场在距导线三个单元处进入 FDTD 网格。探针位于该面之外。</translation>
    </message>
    <message>
        <source>A spiral over crossed wires</source>
        <translation>交叉导线上方的螺旋</translation>
    </message>
    <message>
        <source>The moment method solves a square spiral, and the grid the two wires below it. Their echo returns to the feed.</source>
        <translation>矩量法求解方形螺旋，网格求解其下方的两根导线。它们的回波返回馈电点。</translation>
    </message>
    <message>
        <source>Helix on a disc</source>
        <translation>圆盘上的螺旋天线</translation>
    </message>
    <message>
        <source>A copper wire stands on a round plate, and beams a circularly polarised wave along its axis.</source>
        <translation>铜导线立在圆板上，沿轴向辐射圆极化波。</translation>
    </message>
    <message>
        <source>Log-periodic array over soil</source>
        <translation>土壤上方的对数周期天线</translation>
    </message>
    <message>
        <source>Crossed lines feed seven dipoles from the front. Real ground lifts the beam off the horizon.</source>
        <translation>交叉传输线从前端馈给七个偶极子。真实地面使波束抬离地平线。</translation>
    </message>
    <message>
        <source>This shape cannot be a cross-section. Use rectangles, polygons and discs in z = 0, upright solids, and booleans of them.</source>
        <translation>此形状不能作为横截面。请使用 z = 0 内的矩形、多边形和圆盘、直立实体及其布尔运算。</translation>
    </message>
    <message>
        <source>A study in two dimensions takes no background. Choose free space.</source>
        <translation>二维研究不接受背景。请选择自由空间。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has no area in the plane z = 0, where the cross-sections lie. Move it there.</source>
        <translation>“%1”在横截面所在的 z = 0 平面内没有面积。请将其移到该平面。</translation>
    </message>
    <message>
        <source>A stack takes up to %1 layers. Use fewer.</source>
        <translation>叠层最多 %1 层。请减少层数。</translation>
    </message>
    <message>
        <source>A guide is made of dielectrics that are not magnetic. Choose another material.</source>
        <translation>波导须由非磁性介质构成。请选择其他材料。</translation>
    </message>
    <message>
        <source>Scheme</source>
        <translation>格式</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>单元</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Time step</source>
        <translation>时间步长</translation>
    </message>
    <message>
        <source>Stability limit</source>
        <translation>稳定极限</translation>
    </message>
    <message>
        <source>Error</source>
        <translation>误差</translation>
    </message>
    <message>
        <source>Error, at most about</source>
        <translation>误差上限约</translation>
    </message>
    <message>
        <source>Against the exact solution. The tolerance is %1 %.</source>
        <translation>相对于精确解。容差为 %1 %。</translation>
    </message>
    <message>
        <source>Against the best grid. The tolerance is %1 %.</source>
        <translation>相对于最佳网格。容差为 %1 %。</translation>
    </message>
    <message>
        <source>Error over cell size</source>
        <translation>误差随单元尺寸</translation>
    </message>
    <message>
        <source>Error over time taken</source>
        <translation>误差随计算时间</translation>
    </message>
    <message>
        <source>Time taken</source>
        <translation>计算时间</translation>
    </message>
    <message>
        <source>Error in speed</source>
        <translation>速度误差</translation>
    </message>
    <message>
        <source>Numerical dispersion</source>
        <translation>数值色散</translation>
    </message>
    <message>
        <source>Dispersion over direction</source>
        <translation>色散随方向</translation>
    </message>
    <message>
        <source>At %1 cells per wavelength.</source>
        <translation>每波长 %1 个单元时。</translation>
    </message>
    <message>
        <source>Cells per wavelength</source>
        <translation>每波长单元数</translation>
    </message>
    <message>
        <source>One stencil serves %1.</source>
        <translation>%1 使用同一差分模板。</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>精确解</translation>
    </message>
    <message>
        <source>Steady field</source>
        <translation>稳态场</translation>
    </message>
    <message>
        <source>Transmission</source>
        <translation>透射</translation>
    </message>
    <message>
        <source>Phase of the reflection</source>
        <translation>反射相位</translation>
    </message>
    <message>
        <source>Phase of the transmission</source>
        <translation>透射相位</translation>
    </message>
    <message>
        <source>Share of the power</source>
        <translation>功率占比</translation>
    </message>
    <message>
        <source>In the mode</source>
        <translation>模式中</translation>
    </message>
    <message>
        <source>All</source>
        <translation>全部</translation>
    </message>
    <message>
        <source>In the second guide</source>
        <translation>第二波导中</translation>
    </message>
    <message>
        <source>Power</source>
        <translation>功率</translation>
    </message>
    <message>
        <source>Overlap</source>
        <translation>重叠</translation>
    </message>
    <message>
        <source>At the last monitor</source>
        <translation>最后一个监视器处</translation>
    </message>
    <message>
        <source>Field</source>
        <translation>场</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Effective index</source>
        <translation>有效折射率</translation>
    </message>
    <message>
        <source>Behind the source</source>
        <translation>源后方</translation>
    </message>
    <message>
        <source>Coupling length</source>
        <translation>耦合长度</translation>
    </message>
    <message>
        <source>By the exact modes</source>
        <translation>按精确模式</translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation>横截面</translation>
    </message>
    <message>
        <source>The shortest wavelength in the materials is %1. Use a cell of %2 or less.</source>
        <translation>材料中的最短波长为 %1。请使用不大于 %2 的单元。</translation>
    </message>
    <message>
        <source>The scheme &quot;%1&quot; is unstable with this time step. With cells of %2 its limit is %3, where c Δt is %4 cells. Use a shorter step, or leave it out.</source>
        <translation>格式“%1”在此时间步长下不稳定。单元为 %2 时其极限为 %3，此时 c Δt 为 %4 个单元。请缩短步长或将其省略。</translation>
    </message>
    <message>
        <source>The model is %1 wavelengths across, and its grid would take %2 cells and %3 steps, which is too much. Check the units, the cell and the time step.</source>
        <translation>模型跨度为 %1 个波长，其网格需要 %2 个单元和 %3 步，规模过大。请检查单位、单元和时间步长。</translation>
    </message>
    <message>
        <source>%1 with cells of %2</source>
        <translation>%1，单元 %2</translation>
    </message>
    <message>
        <source>No wave passes a grid as coarse as this. Use a smaller cell.</source>
        <translation>波无法通过如此粗的网格。请使用更小的单元。</translation>
    </message>
    <message>
        <source>%1: the field still rang when the run ended, so sharp resonances are too low.</source>
        <translation>%1：计算结束时场仍在振荡，因此尖锐谐振偏低。</translation>
    </message>
    <message>
        <source>%1: there was only one grid, so its error is unknown. Try a smaller cell.</source>
        <translation>%1：只有一个网格，因此误差未知。请尝试更小的单元。</translation>
    </message>
    <message>
        <source>%1: the error is about %2 %, which is above the tolerance. Try a smaller cell.</source>
        <translation>%1：误差约为 %2 %，超过容差。请尝试更小的单元。</translation>
    </message>
    <message>
        <source>Explicit (2,4)</source>
        <translation>显式 (2,4)</translation>
    </message>
    <message>
        <source>Compact (2,4)</source>
        <translation>紧致 (2,4)</translation>
    </message>
    <message>
        <source>Wider stencils would reach through metal, so Yee&apos;s scheme was used.</source>
        <translation>更宽的差分模板会穿透金属，因此使用了 Yee 格式。</translation>
    </message>
    <message>
        <source>A core guides only if its permittivity is above the cladding&apos;s. Choose another material.</source>
        <translation>芯层的介电常数高于包层时才能导波。请选择其他材料。</translation>
    </message>
    <message>
        <source>This mode is cut off. It needs a core that is wider than %1.</source>
        <translation>此模式已截止。它需要宽于 %1 的芯层。</translation>
    </message>
    <message>
        <source>Only a study in time has a film. Add one, as the last study.</source>
        <translation>只有时域研究才有动画。请添加一个作为最后的研究。</translation>
    </message>
    <message>
        <source>Layer stack</source>
        <translation>叠层</translation>
    </message>
    <message>
        <source>Reflection and transmission of layers in vacuum at normal incidence, on a grid in one dimension.</source>
        <translation>真空中各层在垂直入射下的反射与透射，在一维网格上计算。</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>层</translation>
    </message>
    <message>
        <source>From the first port to the second.</source>
        <translation>从第一端口到第二端口。</translation>
    </message>
    <message>
        <source>Periods</source>
        <translation>周期数</translation>
    </message>
    <message>
        <source>How often the layers follow each other.</source>
        <translation>各层重复的次数。</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>对比格式</translation>
    </message>
    <message>
        <source>Further schemes, which are shown beside the first.</source>
        <translation>与第一个并排显示的其他格式。</translation>
    </message>
    <message>
        <source>Material matrix</source>
        <translation>材料矩阵</translation>
    </message>
    <message>
        <source>Time correction</source>
        <translation>时间校正</translation>
    </message>
    <message>
        <source>Scattering in 2-D</source>
        <translation>二维散射</translation>
    </message>
    <message>
        <source>The echo width of endless cylinders with E along them. The parts in z = 0 are their cross-sections.</source>
        <translation>E 沿轴向的无限长柱体的散射宽度。z = 0 内的部件是其横截面。</translation>
    </message>
    <message>
        <source>Where the wave comes from, from +x.</source>
        <translation>来波方向，从 +x 算起。</translation>
    </message>
    <message>
        <source>From +x.</source>
        <translation>从 +x 算起。</translation>
    </message>
    <message>
        <source>Guided wave</source>
        <translation>导波</translation>
    </message>
    <message>
        <source>A mode of a dielectric slab guide on a grid in two dimensions, with E along z. Parts in z = 0 stand in its way.</source>
        <translation>二维网格上介质平板波导的一个模式，E 沿 z。z = 0 内的部件成为其障碍物。</translation>
    </message>
    <message>
        <source>Wavelength</source>
        <translation>波长</translation>
    </message>
    <message>
        <source>In vacuum.</source>
        <translation>真空中。</translation>
    </message>
    <message>
        <source>Core</source>
        <translation>芯层</translation>
    </message>
    <message>
        <source>Cladding</source>
        <translation>包层</translation>
    </message>
    <message>
        <source>The number of its zeros across the guide.</source>
        <translation>其在波导横向的零点数。</translation>
    </message>
    <message>
        <source>Guide</source>
        <translation>波导</translation>
    </message>
    <message>
        <source>Finite differences: `yee`, `explicit4`, `compact4`. The others are MRTD, in which `daubechies4`, `cdf22` and `deslauriers_dubuc` share one stencil.</source>
        <translation>有限差分：`yee`、`explicit4`、`compact4`。其余为 MRTD，其中 `daubechies4`、`cdf22` 和 `deslauriers_dubuc` 使用同一差分模板。</translation>
    </message>
    <message>
        <source>yee</source>
        <translation>Yee</translation>
    </message>
    <message>
        <source>explicit4</source>
        <translation>显式 (2,4)</translation>
    </message>
    <message>
        <source>compact4</source>
        <translation>紧致 (2,4)</translation>
    </message>
    <message>
        <source>battle_lemarie</source>
        <translation>Battle–Lemarié</translation>
    </message>
    <message>
        <source>daubechies4</source>
        <translation>Daubechies D4</translation>
    </message>
    <message>
        <source>cdf22</source>
        <translation>CDF (2,2)</translation>
    </message>
    <message>
        <source>cdf44</source>
        <translation>CDF (4,4)</translation>
    </message>
    <message>
        <source>deslauriers_dubuc</source>
        <translation>Deslauriers–Dubuc</translation>
    </message>
    <message>
        <source>Of MRTD: all overlaps of the scaling functions, or only each with itself.</source>
        <translation>用于 MRTD：尺度函数的全部重叠，或仅各自与自身的重叠。</translation>
    </message>
    <message>
        <source>full</source>
        <translation>完整</translation>
    </message>
    <message>
        <source>diagonal</source>
        <translation>对角</translation>
    </message>
    <message>
        <source>The error at which the grid is no longer refined.</source>
        <translation>达到此误差后不再细化网格。</translation>
    </message>
    <message>
        <source>Refined until the tolerance is met, if left out.</source>
        <translation>若省略，则细化到满足容差为止。</translation>
    </message>
    <message>
        <source>A stable one, if left out. It needs a cell.</source>
        <translation>若省略，则取稳定的步长。需要给定单元。</translation>
    </message>
    <message>
        <source>Takes the time step&apos;s error out of the spectra, in all schemes but Yee&apos;s.</source>
        <translation>从频谱中去除时间步长的误差，Yee 格式除外。</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>层</translation>
    </message>
    <message>
        <source>Straight guide</source>
        <translation>直波导</translation>
    </message>
    <message>
        <source>Along the x axis.</source>
        <translation>沿 x 轴。</translation>
    </message>
    <message>
        <source>Cosine bend</source>
        <translation>余弦弯曲</translation>
    </message>
    <message>
        <source>Half a period of a cosine, from x = 0.</source>
        <translation>半个余弦周期，从 x = 0 开始。</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>偏移</translation>
    </message>
    <message>
        <source>Of its end, along y.</source>
        <translation>末端沿 y 的偏移。</translation>
    </message>
    <message>
        <source>Directional coupler</source>
        <translation>定向耦合器</translation>
    </message>
    <message>
        <source>A second guide like the first starts beside it at x = 0.</source>
        <translation>与第一根相同的第二根波导从 x = 0 处在其旁开始。</translation>
    </message>
    <message>
        <source>Gap</source>
        <translation>间隙</translation>
    </message>
    <message>
        <source>A slab on eight grids</source>
        <translation>八种网格上的平板</translation>
    </message>
    <message>
        <source>Every scheme refines its grid until it meets the exact curve. The slab is that of Cao and Tamma.</source>
        <translation>每种格式都细化网格，直到与精确曲线吻合。平板取自 Cao 和 Tamma。</translation>
    </message>
    <message>
        <source>Square cylinder</source>
        <translation>方柱</translation>
    </message>
    <message>
        <source>A pulse crosses a glass bar, and gives its echo width up to 5 GHz. The bar is that of Cao and Tamma.</source>
        <translation>脉冲穿过玻璃方柱，给出其直到 5 GHz 的散射宽度。方柱取自 Cao 和 Tamma。</translation>
    </message>
    <message>
        <source>Ten layers</source>
        <translation>十层介质</translation>
    </message>
    <message>
        <source>A periodic stack reflects whole bands, and rings long at their edges. It is that of Cao and Tamma.</source>
        <translation>周期叠层反射整段频带，并在带边长时间振荡。取自 Cao 和 Tamma。</translation>
    </message>
    <message>
        <source>Light follows an S-bend, and a little of it changes mode. The dimensions are those of Abdallah.</source>
        <translation>光沿 S 形弯曲传播，少量转入其他模式。尺寸取自 Abdallah。</translation>
    </message>
    <message>
        <source>Light crosses over to a second guide. The widths and the gap are those of Abdallah, and the index is ours.</source>
        <translation>光耦合到第二根波导。宽度和间隙取自 Abdallah，折射率由我们选定。</translation>
    </message>
    <message>
        <source>Straight light guide</source>
        <translation>直光波导</translation>
    </message>
    <message>
        <source>A slab mode arrives as it was launched, and nothing leaks behind the source. After Abdallah.</source>
        <translation>平板模式保持原样到达，源后方没有泄漏。参照 Abdallah。</translation>
    </message>
    <message>
        <source>Lesson: numerical dispersion</source>
        <translation>课程：数值色散</translation>
    </message>
    <message>
        <source>On a grid, short waves travel at the wrong speed.</source>
        <translation>在网格上，短波以错误的速度传播。</translation>
    </message>
    <message>
        <source>One pulse crosses empty space on four grids. It should keep its shape, but a difference is not a derivative: the shorter a wave, the further its speed is off.</source>
        <translation>同一脉冲在四种网格上穿过真空。它本应保持形状，但差分不是导数：波越短，速度偏差越大。</translation>
    </message>
    <message>
        <source>Press Play. The left plot shows the error that each frequency has gathered, and the right one the error in speed.</source>
        <translation>请按播放。左图显示各频率累积的误差，右图显示速度误差。</translation>
    </message>
    <message>
        <source>Cells per wavelength at 10 GHz</source>
        <translation>10 GHz 时每波长单元数</translation>
    </message>
    <message>
        <source>Time step in cells, c Δt / Δx</source>
        <translation>以单元计的时间步长 c Δt / Δx</translation>
    </message>
    <message>
        <source>Distance in wavelengths</source>
        <translation>以波长计的距离</translation>
    </message>
    <message>
        <source>Why do ripples trail Yee&apos;s pulse, but run ahead of the last one?</source>
        <translation>为什么 Yee 脉冲的波纹拖在后面，而最后一个的波纹跑在前面？</translation>
    </message>
    <message>
        <source>A difference in space slows short waves, and one in time speeds them up. Battle–Lemarié&apos;s derivative is almost exact, so only the error in time is left.</source>
        <translation>空间差分使短波变慢，时间差分使其变快。Battle–Lemarié 的导数几乎精确，因此只剩时间误差。</translation>
    </message>
    <message>
        <source>Does a shorter time step always help?</source>
        <translation>更短的时间步长总是有益吗？</translation>
    </message>
    <message>
        <source>No. It makes Yee&apos;s scheme worse, whose two errors partly cancel. The others gain until their error in space takes over.</source>
        <translation>不是。Yee 格式的两种误差部分抵消，缩短步长反而更差。其他格式会改善，直到空间误差占主导。</translation>
    </message>
    <message>
        <source>What do twice as many cells bring?</source>
        <translation>单元数加倍有什么效果？</translation>
    </message>
    <message>
        <source>A quarter of the error at second order. At fourth order it is a sixteenth, but only if the error in time is small.</source>
        <translation>二阶时误差降为四分之一。四阶时降为十六分之一，但前提是时间误差很小。</translation>
    </message>
    <message>
        <source>%1: finer grids leave an error of about %2 %. Metal counts as perfect here; or else narrow the band.</source>
        <translation>%1：更细的网格仍有约 %2 % 的误差。此处金属视为理想导体；否则请缩小频带。</translation>
    </message>
    <message>
        <source>%1 has %2 MB, and the limit is %3 MB. Check that it is the right file, or simplify it.</source>
        <translation>%1 有 %2 MB，上限为 %3 MB。请检查文件是否正确，或将其简化。</translation>
    </message>
    <message>
        <source>This has more than %1 entries. Simplify the model, or import it as a file.</source>
        <translation>此处超过 %1 项。请简化模型，或将其作为文件导入。</translation>
    </message>
    <message>
        <source>Gaps and overlaps of less than %1 between the parts were closed.</source>
        <translation>部件之间小于 %1 的间隙和重叠已闭合。</translation>
    </message>
    <message>
        <source>%1 loose faces were sewn along %2 edges.</source>
        <translation>%1 个松散的面已沿 %2 条边缝合。</translation>
    </message>
    <message>
        <source>%1 does not state its unit. Give one, such as &quot;unit&quot;: &quot;mm&quot; in the shape, or --unit mm.</source>
        <translation>%1 未注明单位。请给出单位，例如在形状中写 &quot;unit&quot;: &quot;mm&quot;，或使用 --unit mm。</translation>
    </message>
    <message>
        <source>Files of the type &quot;%1&quot; cannot be imported. Use .step, .iges, .brep, .stl, .dxf, .msh or .nas.</source>
        <translation>无法导入“%1”类型的文件。请使用 .step、.iges、.brep、.stl、.dxf、.msh 或 .nas。</translation>
    </message>
    <message>
        <source>%1 has more than %2 curves, or blocks within themselves. Simplify it.</source>
        <translation>%1 的曲线超过 %2 条，或含有嵌套自身的块。请将其简化。</translation>
    </message>
    <message>
        <source>%1 is a binary DXF file. Save it as text.</source>
        <translation>%1 是二进制 DXF 文件。请另存为文本格式。</translation>
    </message>
    <message>
        <source>In %1, the outline round (%2, %3) mm crosses itself or one of its holes. Redraw it.</source>
        <translation>%1 中 (%2, %3) mm 附近的轮廓与自身或其孔相交。请重新绘制。</translation>
    </message>
    <message>
        <source>%1 has no closed outline there. Close the outlines, or choose among its layers: %2.</source>
        <translation>%1 在该处没有闭合轮廓。请闭合轮廓，或从其图层中选择：%2。</translation>
    </message>
    <message>
        <source>%1 repeated vertices and %2 repeated outlines were dropped.</source>
        <translation>已去除 %1 个重复顶点和 %2 个重复轮廓。</translation>
    </message>
    <message>
        <source>%1 has %2 outlines that do not close. They are left out.</source>
        <translation>%1 有 %2 个未闭合的轮廓，已略去。</translation>
    </message>
    <message>
        <source>%1 has entities that are left out: %2. Turn them into polylines.</source>
        <translation>%1 中以下图元被略去：%2。请将其转换为多段线。</translation>
    </message>
    <message>
        <source>All layers of %1 are taken as one part: %2. Choose one with &quot;layer&quot;.</source>
        <translation>%1 的所有图层被当作一个部件：%2。请用 &quot;layer&quot; 选择一个。</translation>
    </message>
    <message>
        <source>%1 could not be remeshed, so its facets are used as they are. Long thin ones spoil the accuracy: import a STEP file instead.</source>
        <translation>%1 无法重新剖分，因此直接使用其面片。细长面片会降低精度：请改为导入 STEP 文件。</translation>
    </message>
    <message>
        <source>%1 repeated vertices were joined.</source>
        <translation>已合并 %1 个重复顶点。</translation>
    </message>
    <message>
        <source>%1 triangles were repeated or had no area, and were dropped.</source>
        <translation>%1 个三角形重复或没有面积，已去除。</translation>
    </message>
    <message>
        <source>%1 triangles faced the other way than their neighbours, and were turned.</source>
        <translation>%1 个三角形与相邻三角形朝向相反，已翻转。</translation>
    </message>
    <message>
        <source>%1 has more than %2 triangles. Export it more coarsely.</source>
        <translation>%1 的三角形超过 %2 个。请以更粗的精度导出。</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; is not a number. Check the columns, or export the mesh again.</source>
        <translation>%1，第 %2 行：“%3”不是数字。请检查各列，或重新导出网格。</translation>
    </message>
    <message>
        <source>%1, line %2: this %3 card is not supported. Export one file of triangles, in global coordinates.</source>
        <translation>%1，第 %2 行：不支持此 %3 卡片。请以全局坐标导出单个三角形网格文件。</translation>
    </message>
    <message>
        <source>%1, line %2: there is no GRID %3. Export the mesh again.</source>
        <translation>%1，第 %2 行：不存在 GRID %3。请重新导出网格。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; missed &quot;%2&quot; by %3 along %4, and was made to meet it.</source>
        <translation>“%1”沿 %4 与“%2”相差 %3，已使其相接。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is only %2 thick, and is solved as a sheet.</source>
        <translation>“%1”厚度仅为 %2，按薄片求解。</translation>
    </message>
    <message>
        <source>%1 needs one reference impedance above zero, or one for each port.</source>
        <translation>%1 需要一个大于零的参考阻抗，或每个端口各一个。</translation>
    </message>
    <message>
        <source>%1 has G or H parameters, which only a two-port can have. Check its option line.</source>
        <translation>%1 含有只有二端口才具有的 G 或 H 参数。请检查其选项行。</translation>
    </message>
    <message>
        <source>%1, line %2: there are too many numbers. Check that the name&apos;s ending gives the number of ports.</source>
        <translation>%1，第 %2 行：数字过多。请检查扩展名是否给出了端口数。</translation>
    </message>
    <message>
        <source>%1 lacks the ports&apos; impedances at %2. Export it renormalised to 50 Ω.</source>
        <translation>%1 缺少 %2 处的端口阻抗。请归一化到 50 Ω 后导出。</translation>
    </message>
    <message>
        <source>%1 has no finite S-parameters at %2. Check its numbers there.</source>
        <translation>%1 在 %2 处没有有限的 S 参数。请检查该处的数字。</translation>
    </message>
    <message>
        <source>Resuming at %1</source>
        <translation>从 %1 继续</translation>
    </message>
    <message>
        <source>This is not a project (.fw.json), a NEC deck (.nec), a CAD or mesh file, or a Touchstone file.</source>
        <translation>这不是项目 (.fw.json)、NEC 卡片文件 (.nec)、CAD 或网格文件，也不是 Touchstone 文件。</translation>
    </message>
    <message>
        <source>A project may have up to %1 MB. Check that it is the right file.</source>
        <translation>项目最大为 %1 MB。请检查文件是否正确。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no unit of length. Use m, cm, mm, um, in or mil.</source>
        <translation>“%1”不是长度单位。请使用 m、cm、mm、um、in 或 mil。</translation>
    </message>
    <message>
        <source>%1 has %2 ports, so the name %3 must end in %4 or .ts.</source>
        <translation>%1 有 %2 个端口，因此名称 %3 必须以 %4 或 .ts 结尾。</translation>
    </message>
    <message>
        <source>The window needs OpenGL 3.2. Install your graphics driver or Mesa (libgl1-mesa-dri), or use fieldwright-cli.</source>
        <translation>窗口需要 OpenGL 3.2。请安装显卡驱动或 Mesa (libgl1-mesa-dri)，或使用 fieldwright-cli。</translation>
    </message>
    <message>
        <source>A STEP, IGES, BREP, STL or DXF file, or a Gmsh or NASTRAN mesh whose triangles are used as they are.</source>
        <translation>STEP、IGES、BREP、STL 或 DXF 文件，或三角形按原样使用的 Gmsh 或 NASTRAN 网格。</translation>
    </message>
    <message>
        <source>For files that state none.</source>
        <translation>用于未注明单位的文件。</translation>
    </message>
    <message>
        <source>Of a DXF file. All, if left out.</source>
        <translation>DXF 文件的图层。若省略，则为全部。</translation>
    </message>
    <message>
        <source>Repair</source>
        <translation>修复</translation>
    </message>
    <message>
        <source>Closes hairline gaps and overlaps, and solves foil as a sheet.</source>
        <translation>闭合极细的间隙和重叠，并将金属箔按薄片求解。</translation>
    </message>
    <message>
        <source>%1 has no such component. Choose among: %2.</source>
        <translation>%1 中没有此组件。请从以下选择：%2。</translation>
    </message>
    <message>
        <source>Component</source>
        <translation>组件</translation>
    </message>
    <message>
        <source>Of a STEP assembly, by its name. All, if left out.</source>
        <translation>STEP 装配体中的组件名称。若省略，则为全部。</translation>
    </message>
    <message>
        <source>The compressed matrix gives no solution within %1 steps. Set the study&apos;s &quot;matrix&quot; to &quot;dense&quot;, or move the frequency off a sharp resonance.</source>
        <translation>压缩矩阵在 %1 步内未得到解。请将研究的 &quot;matrix&quot; 设为 &quot;dense&quot;，或使频率避开尖锐的谐振。</translation>
    </message>
    <message>
        <source>This program was built without MPI. Start it once, without a launcher.</source>
        <translation>此程序构建时未包含 MPI。请不使用启动器，只启动一次。</translation>
    </message>
    <message>
        <source>Each rank&apos;s part of the matrix would pass 32 GB. Start more ranks.</source>
        <translation>每个进程所持的矩阵部分将超过 32 GB。请启动更多进程。</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>矩阵</translation>
    </message>
    <message>
        <source>A compressed one is quicker and smaller for large models. It is chosen when it pays.</source>
        <translation>对大型模型，压缩矩阵更快、更小。划算时会自动选用。</translation>
    </message>
    <message>
        <source>dense</source>
        <translation>稠密</translation>
    </message>
    <message>
        <source>compressed</source>
        <translation>压缩</translation>
    </message>
    <message>
        <source>DRA on its housing</source>
        <translation>外壳上的 DRA</translation>
    </message>
    <message>
        <source>A ceramic resonator on a metal box four wavelengths long, whose edges ripple the pattern. The matrix is compressed.</source>
        <translation>陶瓷谐振器位于长四个波长的金属盒上，盒的棱边使方向图产生起伏。矩阵经过压缩。</translation>
    </message>
    <message>
        <source>This kind of study takes no waveguide port, whose impedance varies over frequency. Use a frequency study.</source>
        <translation>此类研究不支持波导端口，因为其阻抗随频率变化。请使用频域研究。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not go with &quot;%2&quot;. The manual&apos;s page &quot;What goes together&quot; lists what does.</source>
        <translation>“%1”不能与“%2”一起使用。手册中的“What goes together”一页列出了可用的组合。</translation>
    </message>
    <message>
        <source>A cavity has no far field, since nothing radiates from it. Use near fields, or an open background.</source>
        <translation>腔体不向外辐射，因此没有远场。请使用近场，或选择开放的背景。</translation>
    </message>
    <message>
        <source>%1, line %2: &quot;%3&quot; may have decimals or thousands, since the file has both points and commas in its numbers. Save it without separators of thousands.</source>
        <translation>%1 第 %2 行：文件中的数字同时含有点和逗号，“%3”既可能带小数也可能带千位分隔符。请保存为不含千位分隔符的格式。</translation>
    </message>
    <message>
        <source>A slot or an aperture of the ground plane reaches beyond the board.</source>
        <translation>接地面上的缝隙或开口超出了电路板。</translation>
    </message>
    <message>
        <source>Copper of layer %1 lies beyond the board or over a cut-out, where it would be milled away.</source>
        <translation>第 %1 层的铜位于电路板之外或开槽之上，会被铣掉。</translation>
    </message>
    <message>
        <source>A Gerber file reaches only 10 m from the origin. Move the model, or export it as DXF.</source>
        <translation>Gerber 文件只能表示距原点 10 m 以内的范围。请移动模型，或导出为 DXF。</translation>
    </message>
    <message>
        <source>The pin &quot;%1&quot; does not run from one copper layer to another, and gets no hole.</source>
        <translation>插针“%1”没有连接两个铜层，因此不生成钻孔。</translation>
    </message>
    <message>
        <source>The pin &quot;%1&quot; does not touch the board&apos;s dielectric, and gets no plated hole.</source>
        <translation>插针“%1”未接触电路板的介质，因此不生成金属化孔。</translation>
    </message>
    <message>
        <source>The pin &quot;%1&quot; goes on beyond the copper layers that it meets. Only its hole is in the files.</source>
        <translation>插针“%1”伸出了它所连接的铜层。文件中只包含它的钻孔。</translation>
    </message>
    <message>
        <source>%1 does not belong to this board. Do not send it with the others.</source>
        <translation>%1 不属于这块电路板。请勿与其他文件一起发送。</translation>
    </message>
    <message>
        <source>The contact of &quot;%1&quot; and &quot;%2&quot; is not within a copper layer, so the files show no gap there. Keep the two apart yourself.</source>
        <translation>“%1”与“%2”的接触处不在铜层内，因此文件中该处没有间隙。请自行将两者隔开。</translation>
    </message>
    <message>
        <source>The contact of &quot;%1&quot; and &quot;%2&quot; is drawn with no width. The files give it a gap of %3.</source>
        <translation>“%1”与“%2”的接触处没有画出宽度。文件中为它留出 %3 的间隙。</translation>
    </message>
    <message>
        <source>The gap between &quot;%1&quot; and &quot;%2&quot; is too narrow to etch. The files widen it to %3.</source>
        <translation>“%1”与“%2”之间的间隙太窄，无法蚀刻。文件中将它加宽到 %3。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies on the wire &quot;%2&quot;. The files give it a gap of %3 round the wire&apos;s end, in layer %4.</source>
        <translation>“%1”位于导线“%2”上。文件在第 %4 层的导线末端周围为它留出 %3 的间隙。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not within a copper layer, so the files do not show it. Make room for it yourself.</source>
        <translation>“%1”不在铜层内，因此文件中没有它。请自行为它留出位置。</translation>
    </message>
    <message>
        <source>The gap &quot;%1&quot; is only %2 long, and may not etch. Make it at least %3.</source>
        <translation>间隙“%1”只有 %2 长，可能无法蚀刻。请使它至少为 %3。</translation>
    </message>
    <message>
        <source>The load &quot;%1&quot; is a component. Solder it across its gap.</source>
        <translation>负载“%1”是一个元件。请将它跨焊在间隙上。</translation>
    </message>
    <message>
        <source>Ideal transmission lines are left out. Draw them as strips, or add cables.</source>
        <translation>理想传输线已略去。请将它们画成带线，或另加电缆。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is a mesh file, and is left out. Import its CAD or DXF file instead.</source>
        <translation>“%1”是网格文件，已略去。请改为导入它的 CAD 或 DXF 文件。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is no part of the board, and is left out.</source>
        <translation>“%1”不是电路板的一部分，已略去。</translation>
    </message>
    <message>
        <source>There is only air from z = %1 to %2, so the copper layers are not those of one board.</source>
        <translation>从 z = %1 到 %2 只有空气，因此这些铜层不属于同一块电路板。</translation>
    </message>
    <message>
        <source>From z = %1 to %2 the board has a pocket, a step, a slope or an inlay, which the files do not show.</source>
        <translation>从 z = %1 到 %2，电路板有凹槽、台阶、斜面或嵌件，文件中没有体现。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; reaches past the outer copper layers. The files end at those, and so do their holes.</source>
        <translation>“%1”超出了最外侧的铜层。文件及其中的钻孔都止于这些铜层。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; conducts too poorly to be copper, and is left out.</source>
        <translation>“%1”的导电性太差，不能用铜代替，已略去。</translation>
    </message>
    <message>
        <source>The wire &quot;%1&quot; is left out, since only a straight, upright one becomes a hole.</source>
        <translation>导线“%1”已略去，因为只有竖直的直导线才会成为钻孔。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is %2 thick, which is more than etched copper. The files show its top face.</source>
        <translation>“%1”厚 %2，超过了蚀刻铜箔的厚度。文件中给出的是它的顶面。</translation>
    </message>
    <message>
        <source>The part &quot;%1&quot; is a sheet, and &quot;%2&quot; conducts too poorly to go without a &quot;thickness&quot;. Give the material one.</source>
        <translation>部件“%1”是薄片，而“%2”导电性太差，不能没有“thickness”。请为该材料指定厚度。</translation>
    </message>
    <message>
        <source>%2 entities of %1 could not be read, so faces may be missing. Check the model, or export it again.</source>
        <translation>%1 中有 %2 个实体无法读取，可能缺少面。请检查模型或重新导出。</translation>
    </message>
    <message>
        <source>%1 has %2 curves that bound no face. They are left out: draw them as wires if they conduct.</source>
        <translation>%1 中有 %2 条曲线不围成任何面，已被略去。若它们导电，请画成导线。</translation>
    </message>
    <message>
        <source>%1 has bodies made of facets, which are left out. Export those as STL.</source>
        <translation>%1 中由小平面构成的实体已被略去。请将其导出为 STL。</translation>
    </message>
    <message>
        <source>The aperture of &quot;%1&quot; reaches beyond the curved wall, or the wall bends too much under it. Move it, turn its direction to the wall&apos;s normal, or draw a short line and feed that.</source>
        <translation>“%1”的口径超出了弯曲壁面，或其下方壁面弯曲过大。请移动它、将其方向转到壁面法向，或画一段短传输线并对其馈电。</translation>
    </message>
    <message>
        <source>%1 has more than %2 wide segments and filled areas. Choose one layer, or export the outlines instead.</source>
        <translation>%1 中的宽线段和填充区域超过 %2 个。请选择一个图层，或改为导出轮廓。</translation>
    </message>
    <message>
        <source>%1 has %2 curves that lie in no plane with their outline. They are left out.</source>
        <translation>%1 中有 %2 条曲线与其轮廓不共面，已被略去。</translation>
    </message>
    <message>
        <source>%1 has %2 filled areas whose rims are open or cross themselves. They are left out.</source>
        <translation>%1 中有 %2 个填充区域的边界未闭合或自相交，已被略去。</translation>
    </message>
    <message>
        <source>%1 has %2 entities that are invisible, on hidden layers or in paper space. They are left out.</source>
        <translation>%1 中有 %2 个实体不可见、位于隐藏图层或图纸空间，已被略去。</translation>
    </message>
    <message>
        <source>%1 has %2 entities with a thickness, which is ignored. Extrude the sheets instead.</source>
        <translation>%1 中有 %2 个实体带有厚度，厚度已被忽略。请改为拉伸薄片。</translation>
    </message>
    <message>
        <source>%1 has %2 lines that divide an outline, one of them at (%3, %4) mm. They are left out. If one side is a cut-out, draw it as a closed polyline.</source>
        <translation>%1 中有 %2 条线分割了轮廓，其中一条位于 (%3, %4) mm，已被略去。若某一侧是切口，请将其画成闭合多段线。</translation>
    </message>
    <message>
        <source>%1 states its own unit, %2, which overrules the given unit of %3. If the file is wrong, scale the shape by %4.</source>
        <translation>%1 自带单位 %2，它优先于所给的单位 %3。若文件有误，请将形状缩放 %4 倍。</translation>
    </message>
    <message>
        <source>%1 texts, dimensions and points were passed over.</source>
        <translation>已跳过 %1 个文字、标注和点。</translation>
    </message>
    <message>
        <source>This needs the exact shape, which a mesh file does not have. Import the CAD file instead.</source>
        <translation>此操作需要精确形状，而网格文件没有。请改为导入 CAD 文件。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is magnetic, and at %2 only %3 skin depths deep. The flux inside it is left out, so its loss and inductance may be far off. For a round rod, use a wire.</source>
        <translation>“%1”具有磁性，且在 %2 时深度仅为 %3 个趋肤深度。其内部磁通被忽略，因此损耗和电感可能偏差很大。圆杆请使用导线。</translation>
    </message>
    <message>
        <source>At %2, &quot;%1&quot; is only %3 skin depths deep. The loss of a current along it is right, but that of eddy currents may be off by a third. For a foil, use a sheet with a thickness.</source>
        <translation>在 %2 时，“%1”的深度仅为 %3 个趋肤深度。沿其流动的电流损耗是正确的，但涡流损耗可能偏差三分之一。箔片请使用带厚度的薄片。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is many skin depths thick, and is solved by its surface. Fields inside it are given as zero.</source>
        <translation>“%1”厚达许多个趋肤深度，仅按其表面求解。其内部场记为零。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; lies only %2 from another face, and their triangles could not be made alike, so results may be wrong. Let the two touch, make them parallel planes, cylinders or spheres, or refine the mesh there.</source>
        <translation>“%1”与另一个面仅相距 %2，且无法使二者的三角形一致，因此结果可能有误。请让二者接触、使其成为平行的平面、圆柱面或球面，或细化该处网格。</translation>
    </message>
    <message>
        <source>The aperture of &quot;%1&quot; must lie wholly in a conductor, or close the open end of a line exactly. Check its position, its direction and its size, or choose the ground_plane background.</source>
        <translation>“%1”的口径必须完全位于导体上，或恰好封闭传输线的开口端。请检查其位置、方向和尺寸，或选择 ground_plane 背景。</translation>
    </message>
    <message>
        <source>A mesh file that touches or cuts other shapes may have at most %1 triangles. Make it coarser, move it clear, or import the CAD file instead.</source>
        <translation>与其他形状接触或相交的网格文件最多可有 %1 个三角形。请将其粗化、移开，或改为导入 CAD 文件。</translation>
    </message>
    <message>
        <source>%1, line %2: GRID %3 has been given before, at another place. Renumber the mesh.</source>
        <translation>%1 第 %2 行：GRID %3 此前已在另一位置给出。请对网格重新编号。</translation>
    </message>
    <message>
        <source>%1, line %2: the coordinate system %3 is missing or ill defined. Export the mesh in global coordinates.</source>
        <translation>%1 第 %2 行：坐标系 %3 缺失或定义有误。请以全局坐标导出网格。</translation>
    </message>
    <message>
        <source>%1 has elements that are left out: %2. Export the surfaces of solids as triangles, and draw rods as wires.</source>
        <translation>%1 中以下单元已被略去：%2。请将实体表面导出为三角形，并将杆画成导线。</translation>
    </message>
    <message>
        <source>%2 elements of %1 are offset from their points by ZOFFS, which is ignored. Move the points instead.</source>
        <translation>%1 中有 %2 个单元通过 ZOFFS 偏离其节点，该偏移已被忽略。请改为移动节点。</translation>
    </message>
    <message>
        <source>This touches or crosses a mesh file.</source>
        <translation>此项与网格文件接触或相交。</translation>
    </message>
    <message>
        <source>Only the triangles of %1 are taken, and %2 lines or outer faces of volumes are left out. Export every surface as triangles.</source>
        <translation>仅采用 %1 中的三角形，%2 个线单元或体单元外表面已被略去。请将所有表面导出为三角形。</translation>
    </message>
    <message>
        <source>The wires &quot;%1&quot; and &quot;%2&quot; touch where no ends of their segments meet, so as in NEC they are not joined (pairs like this: %3). To join them, let such ends meet.</source>
        <translation>导线“%1”与“%2”的接触处没有段端点重合，因此与 NEC 一样不予连接（此类导线对：%3）。若要连接，请让段端点重合。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; rested on foil, and was made to follow it by %2. If air is left under it in the real antenna, draw the foil as a sheet and that film as a gap.</source>
        <translation>“%1”原本位于箔片上，现已随之移动 %2。若实际天线中其下方留有空气，请将箔片画成薄片，并将该空气层画成间隙。</translation>
    </message>
    <message>
        <source>A ground plane of real metal takes no slots and no characteristic modes. Remove its material, or draw the ground as a part.</source>
        <translation>真实金属的地平面不支持缝隙和特征模。请删除其材料，或将地画成部件。</translation>
    </message>
    <message>
        <source>The ground plane must be a good conductor. For soil, choose real ground; for a resistive film, draw a sheet.</source>
        <translation>地平面必须是良导体。土壤请选择真实地面；电阻膜请画成薄片。</translation>
    </message>
    <message>
        <source>Typical values: %1. Check them against your data sheet.</source>
        <translation>典型值：%1。请对照数据手册核对。</translation>
    </message>
    <message>
        <source>%1 at %2. Source: %3.</source>
        <translation>%1，频率 %2。来源：%3。</translation>
    </message>
    <message>
        <source>A sheet resistance takes the place of conductivity, thickness and roughness. Give either it or those.</source>
        <translation>方块电阻取代电导率、厚度和粗糙度。请只给出其中一种。</translation>
    </message>
    <message>
        <source>Only a conductor has this. Give the material a conductivity, or remove it.</source>
        <translation>只有导体才有此属性。请为材料指定电导率，或删除此项。</translation>
    </message>
    <message>
        <source>A grid takes no resistive sheet or film, such as &quot;%1&quot;. Draw it as a solid with a conductivity, or use a frequency study.</source>
        <translation>网格不支持“%1”这样的电阻片或电阻膜。请将其画成具有电导率的实体，或使用频域研究。</translation>
    </message>
    <message>
        <source>A current source needs a mix with the drive &quot;voltages&quot;. Choose that.</source>
        <translation>电流源需要驱动方式为“voltages”的端口组合。请选择该方式。</translation>
    </message>
    <message>
        <source>%1 has %2 columns, and its times are in column %3. Choose another &quot;column&quot; for the values.</source>
        <translation>%1 有 %2 列，时间在第 %3 列。请为数值另选一个 &quot;column&quot;。</translation>
    </message>
    <message>
        <source>%1 numbers its samples, but gives no times. Add a column such as time_ns.</source>
        <translation>%1 只给出采样序号而没有时间。请添加一列，例如 time_ns。</translation>
    </message>
    <message>
        <source>%1 has its values in decibels, which have no sign. Give them in volts.</source>
        <translation>%1 的数值以分贝表示，不含正负号。请以伏特给出。</translation>
    </message>
    <message>
        <source>The unit of the column &quot;%2&quot; in %1 is not known, so its numbers are taken as plain ones. Name a unit such as ns or mV.</source>
        <translation>%1 中“%2”列的单位未知，其数字按无单位处理。请注明 ns 或 mV 等单位。</translation>
    </message>
    <message>
        <source>%1 has several columns of values, and column %2 is taken. Choose one with &quot;column&quot;.</source>
        <translation>%1 有多列数值，现采用第 %2 列。请用 &quot;column&quot; 选择。</translation>
    </message>
    <message>
        <source>A facet&apos;s corners must lie in one plane, and not on one line. Move one, or use triangles.</source>
        <translation>平面片的顶点必须共面且不共线。请移动一个顶点，或改用三角形。</translation>
    </message>
    <message>
        <source>The ellipticity of &quot;%1&quot; has no meaning for a pulse. Remove it, or use a frequency study.</source>
        <translation>“%1”的椭圆率对脉冲没有意义。请删除它，或改用频域研究。</translation>
    </message>
    <message>
        <source>There is no material &quot;%1&quot;. For the library&apos;s values, put &quot;%1&quot;: %2 under &quot;materials&quot;.</source>
        <translation>没有材料“%1”。要使用材料库的数值，请在 &quot;materials&quot; 下写入 &quot;%1&quot;: %2。</translation>
    </message>
    <message>
        <source>A hybrid study has the soil itself in its grid. Draw radials as wires, and switch &quot;pattern_only&quot; off.</source>
        <translation>混合研究的网格中已包含土壤本身。请把地网画成导线，并关闭“pattern_only”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; can be read in two ways. Write &quot;%2&quot; or &quot;%3&quot;.</source>
        <translation>“%1”有两种读法。请写成“%2”或“%3”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a length. Give it a unit such as mm, um or in.</source>
        <translation>“%1”不是长度。请使用 mm、um 或 in 等单位。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a frequency. Give it a unit such as MHz or GHz.</source>
        <translation>“%1”不是频率。请使用 MHz 或 GHz 等单位。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a time. Give it a unit such as ns or ps.</source>
        <translation>“%1”不是时间。请使用 ns 或 ps 等单位。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an angle. Give it the unit deg or rad.</source>
        <translation>“%1”不是角度。请使用单位 deg 或 rad。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a resistance. Give it a unit such as mohm, ohm, kohm or Mohm.</source>
        <translation>“%1”不是电阻。请使用 mohm、ohm、kohm 或 Mohm 等单位。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not an inductance. Give it a unit such as nH, uH or mH.</source>
        <translation>“%1”不是电感。请使用 nH、uH 或 mH 等单位。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a capacitance. Give it a unit such as pF, nF or uF.</source>
        <translation>“%1”不是电容。请使用 pF、nF 或 uF 等单位。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a conductivity. Give it a unit such as S/m, mS/m or MS/m.</source>
        <translation>“%1”不是电导率。请使用 S/m、mS/m 或 MS/m 等单位。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has a unit, but this is a plain number. Leave the unit out, or divide by it.</source>
        <translation>“%1”带有单位，但此处应为纯数。请去掉单位或除以该单位。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit. To multiply, write * before it: &quot;%2&quot;.</source>
        <translation>“%1”不是单位。若要相乘，请在其前加 *：“%2”。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a unit. Write one such as mm, GHz, ns, deg, kohm, Mohm, nH or pF. To multiply by a variable, write * before it.</source>
        <translation>“%1”不是单位。请使用 mm、GHz、ns、deg、kohm、Mohm、nH 或 pF 等。若要乘以变量，请在其前加 *。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is both a variable and a unit. Write &quot;%2&quot; to multiply, or &quot;%3&quot; for the unit.</source>
        <translation>“%1”既是变量又是单位。相乘请写“%2”，表示单位请写“%3”。</translation>
    </message>
    <message>
        <source>The expression is nested more than %1 levels deep. Use variables.</source>
        <translation>表达式嵌套超过 %1 层。请使用变量。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; mixes units that do not cancel in this project. Make each value a plain number by dividing it by a unit, as in &quot;1 s / (f / 1 Hz)&quot;.</source>
        <translation>“%1”混用了在本项目中无法约去的单位。请将各值除以单位化为纯数，例如“1 s / (f / 1 Hz)”。</translation>
    </message>
    <message>
        <source>The soil shapes only the pattern, so the impedance lacks its loss. At %1 the model is only %2 wavelengths above it, and below 0.2 the gain comes out too high. Add the loss as a load.</source>
        <translation>土壤只影响方向图，因此阻抗中不含其损耗。在 %1 时模型仅高出土壤 %2 个波长，低于 0.2 时增益偏高。请以负载形式加入该损耗。</translation>
    </message>
    <message>
        <source>The soil shapes only the pattern, so the near field is that over a perfect ground.</source>
        <translation>土壤只影响方向图，因此近场是理想地面上的近场。</translation>
    </message>
    <message>
        <source>%1 has no rows for %2. Give the study one of its frequencies, such as %3.</source>
        <translation>%1 中没有 %2 的数据行。请为研究指定文件中的某个频率，例如 %3。</translation>
    </message>
    <message>
        <source>%1 holds several scans of the same places. Keep one, or tell them apart by a column frequency_ghz.</source>
        <translation>%1 含有对相同位置的多次扫描。请只保留一次，或用 frequency_ghz 列加以区分。</translation>
    </message>
    <message>
        <source>A coordinate of this wire is far too large. Check its card.</source>
        <translation>此导线的某个坐标过大。请检查其卡片。</translation>
    </message>
    <message>
        <source>EX asks for more than %1 plane waves. Use fewer, or a project with a monostatic study.</source>
        <translation>EX 要求的平面波超过 %1 个。请减少数量，或改用含单站研究的项目。</translation>
    </message>
    <message>
        <source>Of the waves in line %1, %2 would come from below the ground, and are left out.</source>
        <translation>第 %1 行的平面波中有 %2 个来自地面以下，已略去。</translation>
    </message>
    <message>
        <source>LD 5 needs a conductivity above zero. For a perfect wire, remove the card.</source>
        <translation>LD 5 的电导率必须大于零。若为理想导线，请删除此卡。</translation>
    </message>
    <message>
        <source>The network in line %1 can give power, so the efficiency and S may pass 100 %. Check its admittances.</source>
        <translation>第 %1 行的网络能够输出功率，因此效率和 S 可能超过 100 %。请检查其导纳。</translation>
    </message>
    <message>
        <source>The real parts of Y11 and Y22 cannot be negative. Check this card.</source>
        <translation>Y11 和 Y22 的实部不能为负。请检查此卡。</translation>
    </message>
    <message>
        <source>Only the structure before the NX card in line %1 is solved. Put the next into a deck of its own.</source>
        <translation>只求解第 %1 行 NX 卡之前的结构。请把下一个结构放入单独的文件。</translation>
    </message>
    <message>
        <source>The output that %1 asks for in line %2 is not written. The rest is solved.</source>
        <translation>第 %2 行 %1 所要求的输出不会写出。其余部分照常求解。</translation>
    </message>
    <message>
        <source>%1 is a card of NEC-4 that is not supported, and leaving it out would change the answer. Draw a catenary with GW cards, and a medium as a part of a project.</source>
        <translation>%1 是不受支持的 NEC-4 卡，略去它会改变结果。请用 GW 卡绘制悬链线，并把介质作为项目中的部件。</translation>
    </message>
    <message>
        <source>Wires lie below the ground, as only NEC-4 allows. They are cut off there, so the results lack them. Solve buried wires with a hybrid study.</source>
        <translation>有导线位于地面以下，这只有 NEC-4 允许。它们在地面处被截断，结果中不含这些部分。请用混合研究求解埋地导线。</translation>
    </message>
    <message>
        <source>As in NEC, wires that end on the ground are not joined to it after GE %1. To join them, write GE 1.</source>
        <translation>与 NEC 一样，使用 GE %1 时终止于地面的导线不与地面连接。若要连接，请写 GE 1。</translation>
    </message>
    <message>
        <source>The comma of &quot;%2&quot; in line %1 is read as a decimal comma, as are others like it. NEC would read two fields. Write decimals with a point.</source>
        <translation>第 %1 行“%2”中的逗号及同类逗号按小数点读取。NEC 会将其读成两个字段。请用句点书写小数。</translation>
    </message>
    <message>
        <source>As in NEC, the comma of &quot;%2&quot; in line %1 parts two fields. If it is a decimal comma, write a point.</source>
        <translation>与 NEC 一样，第 %1 行“%2”中的逗号分隔两个字段。若它是小数点，请改写为句点。</translation>
    </message>
    <message>
        <source>&quot;in&quot; may mean inches here, or start a remark. Put &apos; before the remark.</source>
        <translation>此处的“in”可能表示英寸，也可能是备注的开头。请在备注前加 &apos;。</translation>
    </message>
    <message>
        <source>In line %1, &quot;%2&quot; is taken as a remark, and the fields that are left out as zero. Put &apos; before a remark.</source>
        <translation>第 %1 行的“%2”被视为备注，省略的字段取零。请在备注前加 &apos;。</translation>
    </message>
    <message>
        <source>Line %1 has more fields than %2 takes. Look for a blank or a comma within one.</source>
        <translation>第 %1 行的字段多于 %2 所需。请检查字段内是否有空格或逗号。</translation>
    </message>
    <message>
        <source>GN takes the types -1 to 3, and real ground needs a permittivity of at least 1. Check this card.</source>
        <translation>GN 的类型为 -1 到 3，且真实地面的介电常数至少为 1。请检查此卡。</translation>
    </message>
    <message>
        <source>A screen of radials needs their length and their radius, in the third and fourth real fields of GN.</source>
        <translation>辐射状地网需要在 GN 的第三和第四个实数字段中给出导线的长度和半径。</translation>
    </message>
    <message>
        <source>A coat needs a permittivity of at least 1, and an outer radius above its wire&apos;s, in metres. Check this card.</source>
        <translation>绝缘层的介电常数至少为 1，外半径（米）须大于导线半径。请检查此卡。</translation>
    </message>
    <message>
        <source>As in NEC, every section that GX or GR made has the loads of the first, and no others. To load them as written, make the copies with GM.</source>
        <translation>与 NEC 一样，GX 或 GR 生成的每一部分都只带有第一部分的负载。若要按所写加载，请用 GM 生成副本。</translation>
    </message>
    <message>
        <source>As in NEC-4, the LD card in line %1 gives its wire a relative permeability of %2. NEC-2 would ignore that field.</source>
        <translation>与 NEC-4 一样，第 %1 行的 LD 卡使导线的相对磁导率为 %2。NEC-2 会忽略该字段。</translation>
    </message>
    <message>
        <source>These SP cards give only centres and areas, and neither cover a convex body nor fit together as squares. Give their corners, with SP and SC.</source>
        <translation>这些 SP 卡只给出中心和面积，既不覆盖凸体，也不能作为正方形拼合。请用 SP 和 SC 给出其顶点。</translation>
    </message>
    <message>
        <source>The patch has no area. Check this card.</source>
        <translation>该面片没有面积。请检查此卡。</translation>
    </message>
    <message>
        <source>The patches from line %1 keep their places when a symbol changes, since they have no corners. Give those, with SP and SC.</source>
        <translation>第 %1 行起的面片没有顶点，因此符号改变时其位置不变。请用 SP 和 SC 给出顶点。</translation>
    </message>
    <message>
        <source>Tiny wires far away are taken as mere ends of lines, and drawn just above the model: %1. Their lines keep their lengths.</source>
        <translation>远处的微小导线仅被视为传输线的端点，并画在模型正上方：%1。其传输线长度不变。</translation>
    </message>
    <message>
        <source>The ground wave that line %1 asks for is not computed. The rest is solved.</source>
        <translation>不计算第 %1 行所要求的地波。其余部分照常求解。</translation>
    </message>
    <message>
        <source>The pattern of line %1 is that over the first ground alone, without the cliff and the second medium. At low angles it may be far off.</source>
        <translation>第 %1 行的方向图只考虑第一种地面，不含陡崖和第二种介质。低仰角处可能偏差很大。</translation>
    </message>
    <message>
        <source>The output of line %1 is left out, since it has too many points. Use fewer.</source>
        <translation>第 %1 行的输出点数过多，已略去。请减少点数。</translation>
    </message>
    <message>
        <source>The range of GM ends before it starts. Check its tags.</source>
        <translation>GM 的范围终点在起点之前。请检查其标号。</translation>
    </message>
    <message>
        <source>GS needs a factor above zero, as its third field.</source>
        <translation>GS 的第三个字段必须是大于零的系数。</translation>
    </message>
    <message>
        <source>As in 4nec2 and xnec2c, the GS card in line %1 scales only the tags %2 to %3. NEC-2 would scale all.</source>
        <translation>与 4nec2 和 xnec2c 一样，第 %1 行的 GS 卡只缩放标号 %2 到 %3。NEC-2 会缩放全部。</translation>
    </message>
    <message>
        <source>GC must follow a GW card with a radius of zero. Check that card.</source>
        <translation>GC 必须紧跟半径为零的 GW 卡。请检查该卡。</translation>
    </message>
    <message>
        <source>The GH card in line %1 is read as NEC-4&apos;s: turns, height, the two radii of the helix, and the two of the wire.</source>
        <translation>第 %1 行的 GH 卡按 NEC-4 格式读取：圈数、高度、螺旋的两个半径和导线的两个半径。</translation>
    </message>
    <message>
        <source>SC must follow SP, SM, or the SC card of a patch with four corners.</source>
        <translation>SC 必须紧跟 SP、SM 或四顶点面片的 SC 卡。</translation>
    </message>
    <message>
        <source>GW needs a wire radius above zero, or a GC card after it that tapers it.</source>
        <translation>GW 的导线半径必须大于零，或其后跟一张使其渐变的 GC 卡。</translation>
    </message>
    <message>
        <source>%1 needs an SC card after it, with the other corners.</source>
        <translation>%1 之后需要一张给出其余顶点的 SC 卡。</translation>
    </message>
    <message>
        <source>The deck has more than %1 segments. Use fewer.</source>
        <translation>该文件的段数超过 %1。请减少段数。</translation>
    </message>
    <message>
        <source>A segment&apos;s percentage must be from 0 to 100. Check this card.</source>
        <translation>段的百分比必须在 0 到 100 之间。请检查此卡。</translation>
    </message>
    <message>
        <source>%1 needs a wire radius above zero.</source>
        <translation>%1 的导线半径必须大于零。</translation>
    </message>
    <message>
        <source>GC needs a ratio above zero or, in NEC-4, segments that are shorter than their wire. Check this card.</source>
        <translation>GC 的比值必须大于零；在 NEC-4 中则要求段短于其导线。请检查此卡。</translation>
    </message>
    <message>
        <source>GC makes a segment of no length. Bring its ratio closer to 1.</source>
        <translation>GC 生成了长度为零的段。请使其比值更接近 1。</translation>
    </message>
    <message>
        <source>The GH card of NEC-4 needs turns, and radii above zero. Check this card.</source>
        <translation>NEC-4 的 GH 卡需要圈数和大于零的半径。请检查此卡。</translation>
    </message>
    <message>
        <source>not checked (what the soil absorbs is not computed)</source>
        <translation>未检查（未计算土壤吸收的功率）</translation>
    </message>
    <message>
        <source>not checked (what the materials absorb was not computed)</source>
        <translation>未检查（未计算材料吸收的功率）</translation>
    </message>
    <message>
        <source>Mesh coarseness</source>
        <translation>网格粗糙度</translation>
    </message>
    <message>
        <source>%1 of its limit</source>
        <translation>限值的 %1 倍</translation>
    </message>
    <message>
        <source>does not radiate</source>
        <translation>不辐射</translation>
    </message>
    <message>
        <source>%1 holds a %2-port network, whatever its ending says, and is read as one. Rename it to end in .s%2p.</source>
        <translation>%1 实为 %2 端口网络，与扩展名不符，已按此读取。请将扩展名改为 .s%2p。</translation>
    </message>
    <message>
        <source>%1, line %2: only the first option line counts. If the data below have other units, put them into a file of their own.</source>
        <translation>%1 第 %2 行：只有第一个选项行有效。若其后数据的单位不同，请另存为单独的文件。</translation>
    </message>
    <message>
        <source>%1 has %2 points that repeat a frequency with other values, from %3 on. The first of each is taken. Give each sweep a file of its own.</source>
        <translation>%1 自 %3 起有 %2 个点频率重复而数值不同，各取第一个。请将每次扫频存为单独的文件。</translation>
    </message>
    <message>
        <source>%1 gives no impedance after its R, so 50 Ω is taken. Write the right one there.</source>
        <translation>%1 的 R 之后没有阻抗值，已按 50 Ω 处理。请在该处写上正确的值。</translation>
    </message>
    <message>
        <source>The model is %1 wavelengths across at %2, so its pattern is too fine for the memory. Check the units, or bring its parts closer together.</source>
        <translation>模型在 %2 时跨度为 %1 个波长，其方向图过于精细，内存无法容纳。请检查单位，或让各部件靠近一些。</translation>
    </message>
    <message>
        <source>The mesh is too coarse for these currents: their charge jumps from cell to cell %1 times as much as it should, so the results may be far off. Raise the mesh&apos;s &quot;refinement&quot;, and keep its edge layers.</source>
        <translation>网格对这些电流而言太粗：电荷在相邻单元之间的跳变是允许值的 %1 倍，因此结果可能偏差很大。请提高网格的 &quot;refinement&quot;，并保留其边缘层。</translation>
    </message>
    <message>
        <source>At %1 the ports returned %2 % more power than they got, which a passive model cannot. S was limited to 0 dB, but may be as far off. Refine the mesh, or lower the study&apos;s &quot;tolerance&quot;.</source>
        <translation>在 %1 处，端口返回的功率比得到的多 %2 %，无源模型不可能如此。S 已限制在 0 dB，但偏差可能同样大。请加密网格，或降低研究的 &quot;tolerance&quot;。</translation>
    </message>
    <message>
        <source>The power balance is off by %1 %, because a radial screen or a ground for the pattern only is an approximation. Gains may be as far off.</source>
        <translation>功率平衡偏差为 %1 %，因为径向地网或仅用于方向图的地面是一种近似。增益可能有同样大的偏差。</translation>
    </message>
    <message>
        <source>Solving the spectrum of a model that still rings</source>
        <translation>正在求解仍在振荡的模型的频谱</translation>
    </message>
    <message>
        <source>The gap takes up more than half of the second part. Make it narrower, or name the parts the other way round.</source>
        <translation>间隙占据了第二个部件的一半以上。请将其缩窄，或对调两个部件的顺序。</translation>
    </message>
    <message>
        <source>The model does not radiate.</source>
        <translation>该模型不辐射。</translation>
    </message>
    <message>
        <source>From 100000 S/m on, the material is a metal. A poorer conductor is solved by its surface too, where it is several skin depths thick.</source>
        <translation>从 100000 S/m 起，材料视为金属。较差的导体若厚达数个趋肤深度，也按其表面求解。</translation>
    </message>
    <message>
        <source>Foil thickness</source>
        <translation>箔厚</translation>
    </message>
    <message>
        <source>Of a conductor that is drawn as a sheet. Without it, the sheet counts as many skin depths thick.</source>
        <translation>用于画成薄片的导体。若不给出，则薄片视为厚达许多个趋肤深度。</translation>
    </message>
    <message>
        <source>Roughness</source>
        <translation>粗糙度</translation>
    </message>
    <message>
        <source>The RMS height of a metal&apos;s surface.</source>
        <translation>金属表面的均方根高度。</translation>
    </message>
    <message>
        <source>Sheet resistance</source>
        <translation>方块电阻</translation>
    </message>
    <message>
        <source>In ohms per square, for a resistive sheet. It takes the place of conductivity and thickness.</source>
        <translation>单位为欧姆每方，用于电阻片。它取代电导率和厚度。</translation>
    </message>
    <message>
        <source>A metal, whose loss then counts. A perfect conductor, if left out.</source>
        <translation>一种金属，其损耗将被计入。省略时为理想导体。</translation>
    </message>
    <message>
        <source>Radials</source>
        <translation>辐射状地网</translation>
    </message>
    <message>
        <source>Only for the pattern</source>
        <translation>仅用于方向图</translation>
    </message>
    <message>
        <source>As in MININEC, the currents and near fields are those over a perfect ground.</source>
        <translation>与 MININEC 一样，电流和近场按理想地面计算。</translation>
    </message>
    <message>
        <source>A screen of wires that lie on the soil and run outwards from the origin.</source>
        <translation>铺在土壤上、从原点向外延伸的导线网。</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>数量</translation>
    </message>
    <message>
        <source>As a wire of NEC</source>
        <translation>作为 NEC 导线</translation>
    </message>
    <message>
        <source>Where a thin wire follows NEC&apos;s rules in place of ours.</source>
        <translation>细导线在哪些方面遵循 NEC 的规则而非本程序的规则。</translation>
    </message>
    <message>
        <source>Segments</source>
        <translation>段数</translation>
    </message>
    <message>
        <source>It is joined to other such wires only where the ends of their segments meet. The mesh has segments of its own.</source>
        <translation>仅在段端点重合处与其他此类导线连接。网格另有自己的分段。</translation>
    </message>
    <message>
        <source>Clear of the ground</source>
        <translation>不接地</translation>
    </message>
    <message>
        <source>An end on the ground is not joined to it, and stops one radius above it.</source>
        <translation>位于地面的端点不与地面连接，而止于其上方一个半径处。</translation>
    </message>
    <message>
        <source>Materials in series</source>
        <translation>串联材料</translation>
    </message>
    <message>
        <source>The wire&apos;s internal impedance in each of these is added to its own.</source>
        <translation>导线在其中每种材料下的内阻抗都会加到其自身内阻抗上。</translation>
    </message>
    <message>
        <source>Facet</source>
        <translation>平面片</translation>
    </message>
    <message>
        <source>A flat sheet with straight sides, in any plane.</source>
        <translation>位于任意平面内的直边平面薄片。</translation>
    </message>
    <message>
        <source>A ring-shaped aperture in the ground plane, in a conductor or on the open end of a line, fed from behind by a coaxial line. The pin is an ordinary part. The aperture is the reference plane.</source>
        <translation>位于地平面、导体上或传输线开口端的环形口径，由同轴线从背面馈电。探针是普通部件。口径即参考面。</translation>
    </message>
    <message>
        <source>A rectangular aperture in a conductor or on the open end of a guide, fed from behind by a waveguide. S is that of its TE10 wave at the aperture.</source>
        <translation>位于导体上或波导开口端的矩形口径，由波导从背面馈电。S 为口径处 TE10 波的参数。</translation>
    </message>
    <message>
        <source>A narrow gap along the line where two conductors touch.</source>
        <translation>沿两个导体接触线的窄间隙。</translation>
    </message>
    <message>
        <source>Its width, taken off the second part. If left out, it is a tenth of the contact&apos;s length, and at most a fiftieth of that part&apos;s.</source>
        <translation>间隙宽度，从第二个部件中扣除。省略时为接触线长度的十分之一，且至多为该部件长度的五十分之一。</translation>
    </message>
    <message>
        <source>Mutual admittance</source>
        <translation>互导纳</translation>
    </message>
    <message>
        <source>The real and imaginary parts of Y₁₂, in siemens. It makes a fixed two-port in place of the line, with the shunts as Y₁₁ and Y₂₂.</source>
        <translation>Y₁₂ 的实部和虚部，单位为西门子。它以固定二端口网络代替传输线，并联导纳即 Y₁₁ 和 Y₂₂。</translation>
    </message>
    <message>
        <source>Tilt</source>
        <translation>倾角</translation>
    </message>
    <message>
        <source>Turns E on from there, in the sense from θ to φ.</source>
        <translation>使 E 由此沿从 θ 到 φ 的方向继续旋转。</translation>
    </message>
    <message>
        <source>Ellipticity</source>
        <translation>椭圆率</translation>
    </message>
    <message>
        <source>The minor over the major axis: 1 for a right-handed circular wave, and -1 for a left-handed one.</source>
        <translation>短轴与长轴之比：右旋圆极化为 1，左旋为 -1。</translation>
    </message>
    <message>
        <source>Current source</source>
        <translation>电流源</translation>
    </message>
    <message>
        <source>In a mix of voltages, this feed gives its port&apos;s current instead, in amperes against their volts.</source>
        <translation>在电压组合中，此馈源改为给定其端口的电流，单位为安培，其余为伏特。</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>列</translation>
    </message>
    <message>
        <source>That of the values, counted from 1. It is the first after the times, if left out.</source>
        <translation>数值所在的列，从 1 起计。省略时为时间之后的第一列。</translation>
    </message>
    <message>
        <source>DRA with films of air</source>
        <translation>带空气薄层的 DRA</translation>
    </message>
    <message>
        <source>The probe-fed cylinder as it is built: in a drilled hole, and not quite flat on a ground of brass. Move the sliders to see what a few micrometres do.</source>
        <translation>实际制作的探针馈电圆柱：探针位于钻孔中，圆柱与黄铜地板并未完全贴合。移动滑块，看看几微米会带来什么变化。</translation>
    </message>
    <message>
        <source>Patch with its connector and losses</source>
        <translation>带连接器和损耗的贴片</translation>
    </message>
    <message>
        <source>Rough copper foil on a small board, fed at the open end of a brass connector. The efficiency counts the metal and the laminate.</source>
        <translation>小电路板上的粗糙铜箔，在黄铜连接器的开口端馈电。效率计入了金属和基板的损耗。</translation>
    </message>
    <message>
        <source>A number of the deck, or one that follows from it, is far too large. Check its coordinates and scales.</source>
        <translation>卡组中的某个数（或由其得出的数）过大。请检查其坐标和比例。</translation>
    </message>
    <message>
        <source>The pin &quot;%1&quot; crosses the air between two boards. Solder a real pin through its holes.</source>
        <translation>销钉 &quot;%1&quot; 穿过两块板之间的空气。请在其孔中焊入真实的销钉。</translation>
    </message>
    <message>
        <source>The layer of &quot;%1&quot; from z = %2 to %3 carries no copper. Cut it to the outline, and mount it separately.</source>
        <translation>z = %2 至 %3 的 &quot;%1&quot; 层上没有铜。请按外形裁切并单独安装。</translation>
    </message>
    <message>
        <source>There is no laminate from z = %1 to %2, so the copper layers are not those of one board. Keep the boards that far apart.</source>
        <translation>z = %1 至 %2 之间没有板材，因此这些铜层不属于同一块板。请使各板保持这一间距。</translation>
    </message>
    <message>
        <source>A slot must be a flat sheet in its plane. Draw it at z = %1.</source>
        <translation>缝隙必须是位于其平面内的平面薄片。请把它画在 z = %1 处。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; reaches into the conductor above the layers. Move it down.</source>
        <translation>“%1”伸入了各层上方的导体。请将它下移。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; crosses the conducting plane at z = %2. Let it end there.</source>
        <translation>“%1”穿过了 z = %2 处的导电平面。请让它止于该平面。</translation>
    </message>
    <message>
        <source>The aperture of &quot;%1&quot; lies in a slot. Remove the slot there, since the port makes its own opening.</source>
        <translation>“%1”的口径位于缝隙中。端口会自行开口，请删除该处的缝隙。</translation>
    </message>
    <message>
        <source>The part &quot;%1&quot; lies inside a conducting half-space. Move it into the layers, between z = 0 and %2, or make &quot;below&quot; or &quot;above&quot; a dielectric.</source>
        <translation>部件“%1”位于导电半空间内。请把它移到 z = 0 与 %2 之间的各层中，或把 &quot;below&quot; 或 &quot;above&quot; 设为电介质。</translation>
    </message>
    <message>
        <source>The geometry kernel cannot cut this at the interface z = %1. Move it a little, so that it does not graze the interface.</source>
        <translation>几何内核无法在界面 z = %1 处切分它。请稍微移动它，使其不与界面擦碰。</translation>
    </message>
    <message>
        <source>The conductors of the line of &quot;%1&quot; have round or sloping sides. Draw them as sheets or boxes, or use a coaxial or a lumped port.</source>
        <translation>“%1”的传输线导体具有圆形或倾斜的侧面。请将其绘制为薄片或长方体，或改用同轴端口或集总端口。</translation>
    </message>
    <message>
        <source>The line of &quot;%1&quot; is not uniform. No lone strip of one cross-section runs to its reference plane: %2 from its end there is a bend, a step, a stub, a via, a slot or the edge of a board. Make &quot;length&quot; end before that, or draw the line longer.</source>
        <translation>“%1”的传输线不均匀。没有横截面不变的单独带线通向其参考面：距其末端 %2 处有拐角、阶梯、枝节、过孔、缝隙或电路板边缘。请让 &quot;length&quot; 在此之前结束，或将传输线画得更长。</translation>
    </message>
    <message>
        <source>The line of &quot;%1&quot; is short, so S may be off by 0.02. Make it %2 long.</source>
        <translation>“%1”的传输线较短，S 可能有 0.02 的偏差。请将其长度设为 %2。</translation>
    </message>
    <message>
        <source>The lines of &quot;%1&quot; and &quot;%2&quot; are coupled. Give them one direction and one reference plane, so that they are de-embedded together, or lead them %3 apart.</source>
        <translation>“%1”和“%2”的传输线相互耦合。请使它们具有相同的方向和参考面以便一起去嵌入，或使它们相距 %3。</translation>
    </message>
    <message>
        <source>Other metal runs beside the line of &quot;%1&quot; and couples to it, so S may be off by %2. Keep %3 clear on both sides up to the reference plane, or give that metal a port too.</source>
        <translation>“%1”的传输线旁有其他金属与之耦合，S 可能有 %2 的偏差。请在参考面之前两侧各留出 %3，或也为该金属添加端口。</translation>
    </message>
    <message>
        <source>The line of &quot;%1&quot; lies in a medium that is too lossy to de-embed it well. Use a lumped port.</source>
        <translation>“%1”的传输线所在介质损耗过大，无法准确去嵌入。请使用集总端口。</translation>
    </message>
    <message>
        <source>&quot;%2&quot; touches more than one infinite conductor, so &quot;%1&quot; names no single place. Make it two parts, or use a lumped gap.</source>
        <translation>“%2”接触了不止一个无限大导体，因此“%1”所指的位置不唯一。请把它分成两个部件，或使用集总间隙。</translation>
    </message>
    <message>
        <source>The dielectric &quot;%1&quot; touches real ground. Lift it, or choose the background &quot;stackup&quot; with the soil as &quot;below&quot;.</source>
        <translation>电介质“%1”接触了真实地面。请将它抬高，或选择背景 &quot;stackup&quot; 并以土壤作为 &quot;below&quot;。</translation>
    </message>
    <message>
        <source>The layers are %1 wavelengths thick at %2, and may have at most %3. Check the units, or make the thickest layer a half-space.</source>
        <translation>各层在 %2 时厚 %1 个波长，最多允许 %3 个。请检查单位，或把最厚的一层改为半空间。</translation>
    </message>
    <message>
        <source>The model is %1 wavelengths wide at %2, and on layers may have at most %3. Check the units, or remove the parts that lie far off.</source>
        <translation>模型在 %2 时宽 %1 个波长，在分层结构上最多允许 %3 个。请检查单位，或删除距离很远的部件。</translation>
    </message>
    <message>
        <source>The thin wire &quot;%1&quot; passes through a slot, or ends in one. Draw it as a cylinder there.</source>
        <translation>细导线“%1”穿过缝隙或止于缝隙中。请在该处把它画成圆柱。</translation>
    </message>
    <message>
        <source>No causal material follows the table of &quot;%1&quot; closely. At %2 the closest has ε′ = %3 and ε″ = %4, where the table has %5 and %6. Check that row, add rows near it, or give poles.</source>
        <translation>没有满足因果性的材料能很好地符合 &quot;%1&quot; 的表格。在 %2 处，最接近者为 ε′ = %3、ε″ = %4，而表中为 %5 和 %6。请检查该行、在其附近增加行，或改用极点。</translation>
    </message>
    <message>
        <source>The table of &quot;%1&quot; covers %2 to %3, but the study reaches from %4 to %5. Beyond the table its values are a guess. Add rows there.</source>
        <translation>&quot;%1&quot; 的表格覆盖 %2 至 %3，而研究的范围是 %4 至 %5。表格之外的数值只是推测。请在那里增加行。</translation>
    </message>
    <message>
        <source>Near %2, the permittivity of &quot;%1&quot; is negative, and its faces may carry plasmons that are shorter than the triangles, most of all at edges. Check the result with a finer mesh.</source>
        <translation>在 %2 附近，&quot;%1&quot; 的介电常数为负，其表面（尤其是棱边）可能存在波长短于三角形的等离激元。请用更细的网格检验结果。</translation>
    </message>
    <message>
        <source>A layer or a half-space needs a positive permittivity, but that of &quot;%1&quot; is %2 at %3, where the study &quot;%4&quot; solves. Move the band, or draw the layer as a part.</source>
        <translation>层或半空间的介电常数必须为正，但 &quot;%1&quot; 在研究 &quot;%4&quot; 求解的 %3 处为 %2。请移动频带，或把该层画成部件。</translation>
    </message>
    <message>
        <source>Characteristic modes cannot be found over real ground. Use the ground plane, or the study &quot;modes&quot;.</source>
        <translation>在真实地面上无法求特征模。请使用接地平面，或改用研究 &quot;modes&quot;。</translation>
    </message>
    <message>
        <source>Characteristic modes are those of conductors in free space, over the ground plane or in layers. For dielectric parts and cavities, use the study &quot;modes&quot;.</source>
        <translation>特征模是自由空间中、接地平面上方或分层介质中导体的模式。对于介质部件和腔体，请使用研究 &quot;modes&quot;。</translation>
    </message>
    <message>
        <source>Layers and real ground take the route &quot;sweep&quot;. Choose that, or &quot;automatic&quot;.</source>
        <translation>分层介质和真实地面采用路径 &quot;sweep&quot;。请选择它或 &quot;automatic&quot;。</translation>
    </message>
    <message>
        <source>Real ground takes no coaxial or waveguide port. Use the ground plane, a stack-up or a hybrid study.</source>
        <translation>真实地面不支持同轴端口或波导端口。请使用接地平面、叠层或混合研究。</translation>
    </message>
    <message>
        <source>A microstrip port needs the ground plane or a grounded slab under it. Choose one as the background, or use a line port or a lumped port.</source>
        <translation>微带端口下方需要接地平面或接地介质板。请选择其一作为背景，或使用传输线端口或集总端口。</translation>
    </message>
    <message>
        <source>A line port takes no real ground, no cavity and no hybrid study. Use a lumped port.</source>
        <translation>传输线端口不能用于真实地面、腔体或混合研究。请使用集总端口。</translation>
    </message>
    <message>
        <source>This kind of study takes no dispersive part or soil. Use a frequency or a transient study, or give the material constant values.</source>
        <translation>此类研究不支持色散部件或色散土壤。请使用频域或瞬态研究，或为材料给出常数值。</translation>
    </message>
    <message>
        <source>The poles give this material its loss. Remove the loss tangent.</source>
        <translation>此材料的损耗由极点给出。请删除损耗角正切。</translation>
    </message>
    <message>
        <source>This frequency must lie between &quot;lowest&quot; and &quot;highest&quot;, which are %1 and %2. Change it, or them.</source>
        <translation>此频率必须介于 &quot;lowest&quot; 和 &quot;highest&quot;（%1 和 %2）之间。请修改它或这两个界限。</translation>
    </message>
    <message>
        <source>If this loss lasted up to %1, the permittivity would fall below that of vacuum. Lower &quot;highest&quot;, or give poles or a table.</source>
        <translation>若此损耗持续到 %1，介电常数将低于真空。请降低 &quot;highest&quot;，或改用极点或表格。</translation>
    </message>
    <message>
        <source>Give a row either &quot;tan_delta&quot; or &quot;eps_loss&quot;, and only &quot;eps_loss&quot; where eps_r is not positive.</source>
        <translation>每行只能给出 &quot;tan_delta&quot; 或 &quot;eps_loss&quot; 之一；eps_r 不为正时只能用 &quot;eps_loss&quot;。</translation>
    </message>
    <message>
        <source>A permittivity that is not positive needs some loss. Give &quot;eps_loss&quot;.</source>
        <translation>不为正的介电常数必须带有损耗。请给出 &quot;eps_loss&quot;。</translation>
    </message>
    <message>
        <source>The table takes the place of eps_r and tan_delta. Remove them.</source>
        <translation>表格取代 eps_r 和 tan_delta。请删除它们。</translation>
    </message>
    <message>
        <source>The frequencies of a table must rise. Give this row one above %1.</source>
        <translation>表格中的频率必须递增。请为此行给出高于 %1 的频率。</translation>
    </message>
    <message>
        <source>A metal or a conducting sheet takes no dispersion. Remove it, or give the material a Drude pole in place of its conductivity.</source>
        <translation>金属或导电薄片不能设置色散。请删除色散，或用德鲁德极点代替材料的电导率。</translation>
    </message>
    <message>
        <source>These values are too large or too small to compute with. Check their units.</source>
        <translation>这些数值过大或过小，无法计算。请检查其单位。</translation>
    </message>
    <message>
        <source>This kind of study takes no dispersive material, such as &quot;%1&quot;. Give it constant values for the frequency of interest.</source>
        <translation>此类研究不支持 &quot;%1&quot; 这样的色散材料。请按所关注的频率给出常数值。</translation>
    </message>
    <message>
        <source>A port&apos;s line is horizontal. Make the z of this direction 0.</source>
        <translation>端口的传输线是水平的。请将此方向的 z 设为 0。</translation>
    </message>
    <message>
        <source>A layer cannot be of the metal &quot;%1&quot;. Add an infinite conductor to &quot;planes&quot;, or draw the copper as a part.</source>
        <translation>层不能由金属 &quot;%1&quot; 构成。请在 &quot;planes&quot; 中添加无限大导体，或将铜绘制为部件。</translation>
    </message>
    <message>
        <source>The layer of &quot;%1&quot; has no thickness. Give it one above zero, or remove it.</source>
        <translation>&quot;%1&quot; 层没有厚度。请给它一个大于零的厚度，或将其删除。</translation>
    </message>
    <message>
        <source>An infinite plane must be a good conductor, which &quot;%1&quot; is not. Choose a metal; for a resistive film, draw a sheet.</source>
        <translation>无限大平面必须是良导体，而 &quot;%1&quot; 不是。请选择金属；如需电阻膜，请绘制薄片。</translation>
    </message>
    <message>
        <source>The plane at z = %1 lies on or in the conductor that &quot;%2&quot; names. Set &quot;%2&quot; to &quot;vacuum&quot;, or move the plane between the layers.</source>
        <translation>z = %1 处的平面位于 &quot;%2&quot; 所指导体的表面或内部。请将 &quot;%2&quot; 设为 &quot;vacuum&quot;，或将平面移到各层之间。</translation>
    </message>
    <message>
        <source>There are two planes at z = %1. Give one of them all the slots, and remove the other.</source>
        <translation>z = %1 处有两个平面。请把所有缝隙放在其中一个上，并删除另一个。</translation>
    </message>
    <message>
        <source>There is no room between the conductors below and above. Add a layer.</source>
        <translation>上下导体之间没有空间。请添加一层。</translation>
    </message>
    <message>
        <source>A wave cannot come from the half-space &quot;%1&quot;, which conducts or has losses. Let it come from the other side, or make that material a layer.</source>
        <translation>波不能来自导电或有损耗的半空间 &quot;%1&quot;。请让它从另一侧入射，或把该材料改为一层。</translation>
    </message>
    <message>
        <source>Real ground takes no dielectric part if it has radials, is only for the pattern, or earths a conductor. Use a stack-up with the soil below.</source>
        <translation>真实地面带有地网、仅用于方向图或使导体接地时，不接受介质部件。请使用下方为土壤的叠层。</translation>
    </message>
    <message>
        <source>A conductor ends on the real ground, so the currents are those over a perfect earth, and the soil shapes only the pattern. The impedance lacks the earth&apos;s resistance, and the gain comes out too high. Add that as a load, or bury the earth wires in a stack-up with the soil below.</source>
        <translation>有导体止于真实地面，因此电流按理想接地计算，土壤只影响方向图。阻抗中缺少接地电阻，增益偏高。请将其作为负载添加，或在下方为土壤的叠层中埋设地线。</translation>
    </message>
    <message>
        <source>At %1 the model is only %2 wavelengths above the real ground. Below 0.2, reflection coefficients give a poor impedance and efficiency. Bare soil and hybrid studies do without them.</source>
        <translation>在 %1，模型仅高出真实地面 %2 个波长。低于 0.2 时，反射系数给出的阻抗和效率不准确。无地网的土壤和混合研究不使用反射系数。</translation>
    </message>
    <message>
        <source>The near field lacks the ground wave, which at %1 matters as close to the soil as (%2, %3, %4) m. The field there may be far off. Take higher points, or remove the radials.</source>
        <translation>近场缺少地波；在 %1，像 (%2, %3, %4) m 这样靠近土壤处地波不可忽略，该处的场可能偏差很大。请选更高的点，或去掉径向地网。</translation>
    </message>
    <message>
        <source>The model is too many wavelengths wide or high for the tables of its layers. Check the units, or bring its parts closer together.</source>
        <translation>模型的宽度或高度包含的波长数太多，超出分层介质表格的容量。请检查单位，或使各部件彼此靠近。</translation>
    </message>
    <message>
        <source>At %1 the point (%2, %3, %4) m is so many wavelengths away that its near field lacks the waves along the ground. Take nearer points.</source>
        <translation>在 %1，点 (%2, %3, %4) m 相距的波长数过多，其近场缺少沿地面传播的波。请选更近的点。</translation>
    </message>
    <message>
        <source>At %1 a port&apos;s line has no quasi-TEM mode. Lower the frequency, or use a lumped port.</source>
        <translation>在 %1 时端口的传输线没有准 TEM 模式。请降低频率，或使用集总端口。</translation>
    </message>
    <message>
        <source>Radiated downwards</source>
        <translation>向下辐射</translation>
    </message>
    <message>
        <source>Loss in the soil</source>
        <translation>土壤损耗</translation>
    </message>
    <message>
        <source>Dielectric loss</source>
        <translation>介质损耗</translation>
    </message>
    <message>
        <source>Metal loss</source>
        <translation>金属损耗</translation>
    </message>
    <message>
        <source>Line loss</source>
        <translation>传输线损耗</translation>
    </message>
    <message>
        <source>Modes: impedance</source>
        <translation>模式：阻抗</translation>
    </message>
    <message>
        <source>Modes: permittivity</source>
        <translation>模式：介电常数</translation>
    </message>
    <message>
        <source>Modes: loss</source>
        <translation>模式：损耗</translation>
    </message>
    <message>
        <source>Modes: current here</source>
        <translation>模式：本线电流</translation>
    </message>
    <message>
        <source>Mode matching takes no dispersive material. The surface solver was used instead.</source>
        <translation>模式匹配不支持色散材料，已改用面求解器。</translation>
    </message>
    <message>
        <source>The line of &quot;%1&quot; has no return. Let a ground run under, over or beside it, from its very end to the reference plane.</source>
        <translation>“%1”的传输线没有回流路径。请让地从其最末端到参考面一直位于其下方、上方或旁边。</translation>
    </message>
    <message>
        <source>Dispersion</source>
        <translation>色散</translation>
    </message>
    <message>
        <source>How the permittivity changes over frequency. Without it, `eps_r` and `tan_delta` hold at all frequencies.</source>
        <translation>介电常数随频率变化的规律。若不设置，`eps_r` 和 `tan_delta` 在所有频率下不变。</translation>
    </message>
    <message>
        <source>Wideband laminate</source>
        <translation>宽带板材</translation>
    </message>
    <message>
        <source>The material has its `eps_r` and `tan_delta` at one frequency. Its loss is nearly the same over many decades, and its permittivity falls as causality demands.</source>
        <translation>材料的 `eps_r` 和 `tan_delta` 对应某一频率。其损耗在许多个十倍频程内几乎不变，介电常数则按因果性的要求下降。</translation>
    </message>
    <message>
        <source>At which `eps_r` and `tan_delta` hold.</source>
        <translation>`eps_r` 和 `tan_delta` 所对应的频率。</translation>
    </message>
    <message>
        <source>Lowest frequency</source>
        <translation>最低频率</translation>
    </message>
    <message>
        <source>Below it the loss fades. 1 kHz, if left out.</source>
        <translation>低于此频率损耗逐渐消失。省略时为 1 kHz。</translation>
    </message>
    <message>
        <source>Highest frequency</source>
        <translation>最高频率</translation>
    </message>
    <message>
        <source>Above it the loss fades. 1 THz, if left out.</source>
        <translation>高于此频率损耗逐渐消失。省略时为 1 THz。</translation>
    </message>
    <message>
        <source>Poles</source>
        <translation>极点</translation>
    </message>
    <message>
        <source>Terms that are added to `eps_r`, which is then the permittivity far above them all.</source>
        <translation>加到 `eps_r` 上的各项；此时 `eps_r` 是远高于所有极点处的介电常数。</translation>
    </message>
    <message>
        <source>Table of permittivities</source>
        <translation>介电常数表</translation>
    </message>
    <message>
        <source>Values at rising frequencies, in place of `eps_r` and `tan_delta`. Causal poles are fitted to them.</source>
        <translation>按频率递增给出的数值，代替 `eps_r` 和 `tan_delta`。程序用满足因果性的极点拟合它们。</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>行</translation>
    </message>
    <message>
        <source>Pole</source>
        <translation>极点</translation>
    </message>
    <message>
        <source>Debye pole</source>
        <translation>德拜极点</translation>
    </message>
    <message>
        <source>A relaxation, as of water or tissue: Δε / (1 + j2πfτ).</source>
        <translation>弛豫，如水或生物组织：Δε / (1 + j2πfτ)。</translation>
    </message>
    <message>
        <source>Step Δε</source>
        <translation>增量 Δε</translation>
    </message>
    <message>
        <source>What it adds to the permittivity at low frequencies.</source>
        <translation>它在低频时使介电常数增加的量。</translation>
    </message>
    <message>
        <source>Relaxation time</source>
        <translation>弛豫时间</translation>
    </message>
    <message>
        <source>τ. The loss peaks at the frequency 1 / 2πτ.</source>
        <translation>τ。损耗在频率 1 / 2πτ 处最大。</translation>
    </message>
    <message>
        <source>Drude pole</source>
        <translation>德鲁德极点</translation>
    </message>
    <message>
        <source>Free charges, as of a plasma: −fp² / (f² − jfΓ).</source>
        <translation>自由电荷，如等离子体：−fp² / (f² − jfΓ)。</translation>
    </message>
    <message>
        <source>Plasma frequency</source>
        <translation>等离子体频率</translation>
    </message>
    <message>
        <source>Linewidth</source>
        <translation>线宽</translation>
    </message>
    <message>
        <source>Γ: the collisions per second, over 2π.</source>
        <translation>Γ：每秒碰撞次数除以 2π。</translation>
    </message>
    <message>
        <source>Lorentz pole</source>
        <translation>洛伦兹极点</translation>
    </message>
    <message>
        <source>A resonance: Δε f₀² / (f₀² − f² + jfΓ).</source>
        <translation>谐振：Δε f₀² / (f₀² − f² + jfΓ)。</translation>
    </message>
    <message>
        <source>Γ: the full width of the loss&apos;s peak at half its height.</source>
        <translation>Γ：损耗峰的半高全宽。</translation>
    </message>
    <message>
        <source>Row of permittivities</source>
        <translation>介电常数表的行</translation>
    </message>
    <message>
        <source>The permittivity ε′ − jε″ at one frequency.</source>
        <translation>某一频率下的介电常数 ε′ − jε″。</translation>
    </message>
    <message>
        <source>Loss ε″</source>
        <translation>损耗 ε″</translation>
    </message>
    <message>
        <source>In place of the loss tangent.</source>
        <translation>代替损耗角正切。</translation>
    </message>
    <message>
        <source>An infinite substrate on the ground plane: a stack-up of one layer.</source>
        <translation>接地平面上的无限大基板：只有一层的叠层。</translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation>叠层</translation>
    </message>
    <message>
        <source>Infinite layers from z = 0 upwards, with conducting planes among them. Parts may lie anywhere, and cross them.</source>
        <translation>从 z = 0 向上的无限大各层，其间可有导电平面。部件可位于任何位置并穿过它们。</translation>
    </message>
    <message>
        <source>From the bottom up.</source>
        <translation>自下而上。</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>下方</translation>
    </message>
    <message>
        <source>What fills z &lt; 0. A perfect conductor, if left out.</source>
        <translation>填充 z &lt; 0 的材料。省略时为理想导体。</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>上方</translation>
    </message>
    <message>
        <source>What lies over the last layer. Vacuum, if left out.</source>
        <translation>最后一层之上的材料。省略时为真空。</translation>
    </message>
    <message>
        <source>Planes</source>
        <translation>平面</translation>
    </message>
    <message>
        <source>Soil below z = 0, which earths what touches it. In a hybrid study it fills the grid there.</source>
        <translation>z = 0 以下的土壤，与之接触者即接地。在混合研究中，它填充该处的网格。</translation>
    </message>
    <message>
        <source>Layer of a stack-up</source>
        <translation>叠层中的层</translation>
    </message>
    <message>
        <source>A dielectric or magnetic layer without end.</source>
        <translation>无限延伸的介质层或磁性层。</translation>
    </message>
    <message>
        <source>Plane of a stack-up</source>
        <translation>叠层中的平面</translation>
    </message>
    <message>
        <source>An infinite conductor, of which only the slots are meshed.</source>
        <translation>无限大导体，仅对其缝隙划分网格。</translation>
    </message>
    <message>
        <source>Sheets at its height that are cut out of it.</source>
        <translation>位于其高度、从中切除的薄片。</translation>
    </message>
    <message>
        <source>An opening in an infinite conducting plane.</source>
        <translation>无限大导电平面上的开口。</translation>
    </message>
    <message>
        <source>Line port</source>
        <translation>传输线端口</translation>
    </message>
    <message>
        <source>Feeds the end of a microstrip, a stripline or a coplanar line against the grounds round it. S is that of the line&apos;s waves at the reference plane. Coupled lines that share that plane are de-embedded together.</source>
        <translation>相对于周围的地，对微带线、带状线或共面线的末端馈电。S 是传输线的波在参考面处的值。共用该参考面的耦合线会一起去嵌入。</translation>
    </message>
    <message>
        <source>From the end to the reference plane. The line must keep one cross-section that far.</source>
        <translation>从末端到参考面。在此范围内传输线的横截面必须保持不变。</translation>
    </message>
    <message>
        <source>Coplanar ground</source>
        <translation>共面地</translation>
    </message>
    <message>
        <source>Whether the metal beside the strip is its ground. If left out, the width and the distance of that metal decide.</source>
        <translation>带线旁的金属是否为其地。若省略，则由该金属的宽度和距离决定。</translation>
    </message>
    <message>
        <source>The film of air must be between %1 and %2 thick.</source>
        <translation>空气膜的厚度必须在 %1 和 %2 之间。</translation>
    </message>
    <message>
        <source>A strip is fed where it touches the ground, so it takes no film of air. Choose another feed.</source>
        <translation>金属带在其接地处馈电，因此不能有空气膜。请选择其他馈电方式。</translation>
    </message>
    <message>
        <source>This feed has no board. Choose a slot, a microstrip or a coplanar line.</source>
        <translation>这种馈电没有电路板。请选择缝隙、微带线或共面线。</translation>
    </message>
    <message>
        <source>The board&apos;s permittivity must lie between 1 and 13.</source>
        <translation>电路板的介电常数必须在 1 和 13 之间。</translation>
    </message>
    <message>
        <source>The laminate must be between %1 and %2 thick.</source>
        <translation>板材的厚度必须在 %1 和 %2 之间。</translation>
    </message>
    <message>
        <source>The spacer must be between %1 and %2 thick.</source>
        <translation>间隔层的厚度必须在 %1 和 %2 之间。</translation>
    </message>
    <message>
        <source>The cover must be between %1 and %2 thick.</source>
        <translation>覆盖层的厚度必须在 %1 和 %2 之间。</translation>
    </message>
    <message>
        <source>The gap under the upper patch must lie between %1 and %2.</source>
        <translation>上层贴片下方的间距必须在 %1 和 %2 之间。</translation>
    </message>
    <message>
        <source>A spacer of %1 reaches %2 %.</source>
        <translation>%1 的间隔层可达到 %2 %。</translation>
    </message>
    <message>
        <source>--eps-r is required, unless --laminate names the substrate.</source>
        <translation>除非用 --laminate 指定基板，否则必须给出 --eps-r。</translation>
    </message>
    <message>
        <source>Aperture-coupled patch</source>
        <translation>孔径耦合贴片</translation>
    </message>
    <message>
        <source>A line under the ground plane feeds the patch through a slot. Pull the layers apart to see all three, and press Ctrl+L for the stack-up.</source>
        <translation>地平面下方的传输线通过缝隙给贴片馈电。拉开各层可看到这三者，按 Ctrl+L 可查看叠层。</translation>
    </message>
    <message>
        <source>Dipole low over soil</source>
        <translation>贴近土壤的偶极子</translation>
    </message>
    <message>
        <source>A dipole for 7.1 MHz, a tenth of a wavelength above average soil, sends its beam straight up. Move the height to see what the soil absorbs.</source>
        <translation>7.1 MHz 偶极子位于一般土壤上方十分之一波长处，波束垂直向上。改变高度可查看土壤吸收了多少。</translation>
    </message>
    <message>
        <source>Slot-fed DRA on a board</source>
        <translation>电路板上缝隙馈电的 DRA</translation>
    </message>
    <message>
        <source>A line under the board feeds the resonator through a slot in the plane on top. Neither the board nor the plane is meshed.</source>
        <translation>电路板下方的传输线通过顶面导电平面上的缝隙给谐振器馈电。电路板和平面都无需剖分网格。</translation>
    </message>
    <message>
        <source>Stacked patches</source>
        <translation>层叠贴片</translation>
    </message>
    <message>
        <source>A second patch on foam adds a resonance, and widens the band several times. Only the metal is meshed.</source>
        <translation>泡沫上的第二个贴片增加一个谐振，使带宽增大数倍。只有金属需要剖分网格。</translation>
    </message>
    <message>
        <source>Suspended U-slot patch</source>
        <translation>悬置 U 形槽贴片</translation>
    </message>
    <message>
        <source>A thin laminate over air gives the wide band of a thick substrate, with far less power in surface waves. The wizard designed it.</source>
        <translation>空气上方的薄板材具有厚基板的宽带特性，而表面波功率小得多。它由向导设计。</translation>
    </message>
    <message>
        <source>There is no part &quot;%1&quot;. Add it.</source>
        <translation>没有名为“%1”的部件。请添加它。</translation>
    </message>
    <message>
        <source>There is no part &quot;%1&quot;. Did you mean &quot;%2&quot;?</source>
        <translation>没有名为“%1”的部件。是否指“%2”？</translation>
    </message>
    <message>
        <source>These parts follow each other in a circle: %1 → %2. Give one a number or a shape of its own.</source>
        <translation>这些部件循环地互相跟随：%1 → %2。请给其中一个指定数值或独立的形状。</translation>
    </message>
    <message>
        <source>More than %1 parts follow each other in a chain. Shorten it.</source>
        <translation>超过 %1 个部件连成跟随链。请缩短它。</translation>
    </message>
    <message>
        <source>The part &quot;%1&quot; is no imported file, so it has no components. Leave that key out.</source>
        <translation>部件“%1”不是导入的文件，因此没有组件。请去掉该键。</translation>
    </message>
    <message>
        <source>The shape of &quot;%1&quot; has no measure &quot;%2&quot;. Use a number, or the measure of a simpler part.</source>
        <translation>“%1”的形状没有尺寸“%2”。请使用数值，或更简单部件的尺寸。</translation>
    </message>
    <message>
        <source>The line of &quot;%1&quot; lies in an infinite plane. For a coplanar line, give the port the type &quot;line&quot;.</source>
        <translation>“%1”的传输线位于无限大平面内。对于共面线，请将端口类型设为“line”。</translation>
    </message>
    <message>
        <source>Each point of a strip must differ from the last, and lie in the plane that &quot;normal&quot; stands on. Move this one.</source>
        <translation>条带的每个点都必须与前一点不同，并位于与“normal”垂直的平面内。请移动此点。</translation>
    </message>
    <message>
        <source>The strip turns back on itself. Move this point.</source>
        <translation>条带折回到自身上。请移动此点。</translation>
    </message>
    <message>
        <source>A pick needs either &quot;at&quot; or &quot;share&quot;.</source>
        <translation>拾取需要“at”或“share”二者之一。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is the measure of a part, which cannot be used here. Use a number or a variable.</source>
        <translation>“%1”是部件的尺寸，不能在此处使用。请使用数值或变量。</translation>
    </message>
    <message>
        <source>The copies would lie on each other. Give them a step.</source>
        <translation>各副本会互相重合。请指定步长。</translation>
    </message>
    <message>
        <source>A slot is cut from a flat sheet. For a solid, draw a box and subtract it.</source>
        <translation>缝隙只能开在平面薄片上。对于实体，请画一个长方体并将其减去。</translation>
    </message>
    <message>
        <source>Click a conducting sheet. This background has no plane that takes slots.</source>
        <translation>请单击导电薄片。此背景没有可开缝的平面。</translation>
    </message>
    <message>
        <source>The plane is seen from its edge. Turn the view with Ctrl and the left button.</source>
        <translation>该平面正侧对着视线。请按住 Ctrl 并用左键旋转视图。</translation>
    </message>
    <message>
        <source>That leaves it without a size. Click further off, or type a value.</source>
        <translation>这样它就没有大小了。请在更远处单击，或键入数值。</translation>
    </message>
    <message>
        <source>Click a flat face of a part.</source>
        <translation>请单击部件的一个平面。</translation>
    </message>
    <message>
        <source>Click the side of a cylinder.</source>
        <translation>请单击圆柱的侧面。</translation>
    </message>
    <message>
        <source>Click a flat face of another part.</source>
        <translation>请单击另一个部件的平面。</translation>
    </message>
    <message>
        <source>The part is hidden, or its file is still being read.</source>
        <translation>该部件已隐藏，或其文件仍在读取中。</translation>
    </message>
    <message>
        <source>The clipboard holds no parts. Select some, and copy them first.</source>
        <translation>剪贴板中没有部件。请先选择并复制。</translation>
    </message>
    <message>
        <source>Strip</source>
        <translation>条带</translation>
    </message>
    <message>
        <source>A flat sheet of one width along a path, such as a line or a slot. Its ends are square and its bends mitred.</source>
        <translation>沿路径延伸的等宽平面薄片，例如传输线或缝隙。两端平直，拐角斜接。</translation>
    </message>
    <message>
        <source>Point in shares</source>
        <translation>按比例的点</translation>
    </message>
    <message>
        <source>In place of `at`: from 0 to 1 across the box round the shape, before that is moved or turned. The point then follows the shape&apos;s size and place.</source>
        <translation>代替 `at`：在形状移动或旋转之前的包围盒内从 0 到 1 取值。该点会跟随形状的大小和位置。</translation>
    </message>
    <message>
        <source>Shape of a part</source>
        <translation>部件的形状</translation>
    </message>
    <message>
        <source>The shape of another part, which it follows.</source>
        <translation>另一个部件的形状，并随其变化。</translation>
    </message>
    <message>
        <source>The band must start above zero, and not end before it starts.</source>
        <translation>频带的起点必须大于零，且终点不得小于起点。</translation>
    </message>
    <message>
        <source>The band from %1 to %2 reaches beyond the S-parameters, which go from %3 to %4. Choose a band within those.</source>
        <translation>从 %1 到 %2 的频带超出了 S 参数的范围（%3 至 %4）。请在该范围内选择频带。</translation>
    </message>
    <message>
        <source>At %1 the port takes no power, so nothing can match it. Choose another band, or check the measurement&apos;s calibration.</source>
        <translation>在 %1 处端口不吸收功率，因此无法匹配。请选择其他频带，或检查测量的校准。</translation>
    </message>
    <message>
        <source>The band has only %1 frequencies, so the match may be worse between them. Give the sweep more points.</source>
        <translation>频带内只有 %1 个频点，频点之间的匹配可能更差。请增加扫频点数。</translation>
    </message>
    <message>
        <source>There is no port %1 to match. Choose another, or remove the ladder.</source>
        <translation>没有可匹配的端口 %1。请选择其他端口，或删除匹配网络。</translation>
    </message>
    <message>
        <source>%1 goes from %2 to %3, and so does not cover the band. Use a file that does, or narrow the band.</source>
        <translation>%1 的范围为 %2 至 %3，未覆盖该频带。请使用能覆盖的文件，或缩窄频带。</translation>
    </message>
    <message>
        <source>%1 lets nothing through at %2. Give it the other place, or use another file.</source>
        <translation>%1 在 %2 处完全不传输。请改变其接法，或使用其他文件。</translation>
    </message>
    <message>
        <source>%1 has %2 ports. A part of a ladder has one or two.</source>
        <translation>%1 有 %2 个端口。匹配网络的元件只能有一个或两个端口。</translation>
    </message>
    <message>
        <source>Total efficiency</source>
        <translation>总效率</translation>
    </message>
    <message>
        <source>Beam</source>
        <translation>波束</translation>
    </message>
    <message>
        <source>Write the band as its two ends, such as 2.4GHz:2.5GHz.</source>
        <translation>请用两个端点表示频带，例如 2.4GHz:2.5GHz。</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>匹配</translation>
    </message>
    <message>
        <source>A ladder of lumped parts in front of one port. Changing it needs no new solve.</source>
        <translation>接在一个端口前的集总元件梯形网络。修改它无需重新求解。</translation>
    </message>
    <message>
        <source>Most parts</source>
        <translation>最多元件数</translation>
    </message>
    <message>
        <source>The inductors and capacitors that a search may use.</source>
        <translation>搜索可使用的电感和电容数目。</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>取值</translation>
    </message>
    <message>
        <source>The series in which the parts are sold.</source>
        <translation>元件的标称值系列。</translation>
    </message>
    <message>
        <source>any</source>
        <translation>任意</translation>
    </message>
    <message>
        <source>E12</source>
        <translation>E12</translation>
    </message>
    <message>
        <source>E24</source>
        <translation>E24</translation>
    </message>
    <message>
        <source>Q of inductors</source>
        <translation>电感的 Q 值</translation>
    </message>
    <message>
        <source>Without loss, if left out.</source>
        <translation>省略则无损耗。</translation>
    </message>
    <message>
        <source>Q of capacitors</source>
        <translation>电容的 Q 值</translation>
    </message>
    <message>
        <source>Ladder</source>
        <translation>梯形网络</translation>
    </message>
    <message>
        <source>From the antenna towards the source.</source>
        <translation>从天线到信号源。</translation>
    </message>
    <message>
        <source>Part of a ladder</source>
        <translation>梯形网络的元件</translation>
    </message>
    <message>
        <source>Inductor</source>
        <translation>电感</translation>
    </message>
    <message>
        <source>shunt</source>
        <translation>并联接地</translation>
    </message>
    <message>
        <source>Capacitor</source>
        <translation>电容</translation>
    </message>
    <message>
        <source>Measured part</source>
        <translation>实测元件</translation>
    </message>
    <message>
        <source>A Touchstone file of one or two ports. Port 1 faces the source, and in shunt port 2 is earthed.</source>
        <translation>单端口或双端口的 Touchstone 文件。端口 1 朝向信号源，并联时端口 2 接地。</translation>
    </message>
    <message>
        <source>Short dipole with a matching ladder</source>
        <translation>带匹配网络的短偶极子</translation>
    </message>
    <message>
        <source>Two standard parts match a dipole that is too short for its band. F8 shows the ladder, and finds others.</source>
        <translation>两个标称值元件匹配一个相对其频带过短的偶极子。按 F8 查看网络并搜索其他方案。</translation>
    </message>
    <message>
        <source>U-slot patch on a finite board</source>
        <translation>有限电路板上的 U 形缝隙贴片</translation>
    </message>
    <message>
        <source>The ground, the patch and the probe follow the board, and the port follows the probe. Drag any of them in the view.</source>
        <translation>地、贴片和探针跟随电路板，端口跟随探针。可在视图中拖动其中任何一个。</translation>
    </message>
    <message>
        <source>No variable is a plain number, so there are no derivatives.</source>
        <translation>没有纯数值变量，因此没有导数。</translation>
    </message>
    <message>
        <source>Preparing the derivatives</source>
        <translation>正在准备导数</translation>
    </message>
    <message>
        <source>Differentiating by %1</source>
        <translation>正在对 %1 求导</translation>
    </message>
    <message>
        <source>The variable &quot;%1&quot; has no derivative, since no design beside this one can be built.</source>
        <translation>变量“%1”没有导数，因为无法构建相邻的设计。</translation>
    </message>
    <message>
        <source>The variable &quot;%1&quot; changes nothing in this study, so its derivatives are zero.</source>
        <translation>变量“%1”在此研究中不起作用，因此其导数为零。</translation>
    </message>
    <message>
        <source>The mesh cannot follow the variable &quot;%1&quot;, so its derivatives are rough: they are differences between new meshes, %2 % to each side.</source>
        <translation>网格无法跟随变量“%1”，因此其导数较粗略：它们是两侧各 %2 % 处新网格结果的差分。</translation>
    </message>
    <message>
        <source>Building a model for %1 designs</source>
        <translation>正在为 %1 个设计建立模型</translation>
    </message>
    <message>
        <source>The mesh cannot follow the shapes that far. Narrow the ranges.</source>
        <translation>网格无法跟随形状变化这么大。请缩小范围。</translation>
    </message>
    <message>
        <source>The reduced model has no solution. Solve the design itself.</source>
        <translation>降阶模型无解。请直接求解该设计。</translation>
    </message>
    <message>
        <source>Only a frequency study with a port has derivatives, so &quot;%1&quot; has none.</source>
        <translation>只有带端口的频率研究才有导数，因此“%1”没有。</translation>
    </message>
    <message>
        <source>This needs a frequency study with a port. Choose or add one.</source>
        <translation>这需要带端口的频率研究。请选择或添加一个。</translation>
    </message>
    <message>
        <source>%1 has %2 ports, but the model has %3. Use a measurement of all its ports.</source>
        <translation>%1 有 %2 个端口，而模型有 %3 个。请使用包含全部端口的测量。</translation>
    </message>
    <message>
        <source>%1 goes from %2 to %3, and has too few points within the study&apos;s band. Move the band there.</source>
        <translation>%1 的范围为 %2 至 %3，落在研究频带内的点太少。请将频带移到该范围。</translation>
    </message>
    <message>
        <source>Fitting, with model %1</source>
        <translation>正在拟合，使用第 %1 个模型</translation>
    </message>
    <message>
        <source>No model can be built round this design. A shape may break or meet another as &quot;%1&quot; moves, so leave it out.</source>
        <translation>无法在此设计附近建立模型。“%1”变化时某个形状可能失效或碰到其他形状，请不要使用该变量。</translation>
    </message>
    <message>
        <source>The fit was still moving when it ended. Fit again from its result.</source>
        <translation>拟合结束时结果仍在变化。请从该结果出发再拟合一次。</translation>
    </message>
    <message>
        <source>The measurement does not determine &quot;%1&quot;. It changes too little, or others make up for it.</source>
        <translation>测量无法确定“%1”。它的影响太小，或可由其他变量补偿。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has come to the end of its range. Widen that.</source>
        <translation>“%1”已到达其范围的端点。请扩大范围。</translation>
    </message>
    <message>
        <source>Goal %1 is on the pattern, which is not predicted. The yield leaves it out.</source>
        <translation>目标 %1 针对方向图，而方向图不作预测。良率未计入该目标。</translation>
    </message>
    <message>
        <source>This goal lies outside the study&apos;s band. Widen the band.</source>
        <translation>此目标在研究的频带之外。请加宽频带。</translation>
    </message>
    <message>
        <source>There is no variable &quot;%1&quot;. Define it, or remove this tolerance.</source>
        <translation>没有变量“%1”。请定义它，或删除此公差。</translation>
    </message>
    <message>
        <source>&quot;%1&quot; has two tolerances. Remove one.</source>
        <translation>“%1”有两个公差。请删除一个。</translation>
    </message>
    <message>
        <source>No variable has a tolerance. Give one to each that varies in the making.</source>
        <translation>没有变量带有公差。请为制造中会变化的每个变量指定公差。</translation>
    </message>
    <message>
        <source>No model can be built over these tolerances. A shape may break or meet another within that of &quot;%1&quot;, so narrow it.</source>
        <translation>无法在这些公差范围内建立模型。在“%1”的公差内某个形状可能失效或碰到其他形状，请将其缩小。</translation>
    </message>
    <message>
        <source>The model is off by %1 in S, so the result is rough. Narrow the tolerances.</source>
        <translation>模型的 S 误差为 %1，因此结果较粗略。请缩小公差。</translation>
    </message>
    <message>
        <source>The variable &quot;%1&quot; changes nothing in this study.</source>
        <translation>变量“%1”在此研究中不起作用。</translation>
    </message>
    <message>
        <source>--tolerance takes VAR=WITHIN, not &quot;%1&quot;.</source>
        <translation>--tolerance 的格式为 VAR=WITHIN，而不是“%1”。</translation>
    </message>
    <message>
        <source>Tolerances</source>
        <translation>公差</translation>
    </message>
    <message>
        <source>How far a variable scatters from one built antenna to the next.</source>
        <translation>变量在各个制成的天线之间的离散程度。</translation>
    </message>
    <message>
        <source>Within ±</source>
        <translation>范围 ±</translation>
    </message>
    <message>
        <source>Distribution</source>
        <translation>分布</translation>
    </message>
    <message>
        <source>A normal one has three standard deviations to each side.</source>
        <translation>正态分布每侧为三个标准差。</translation>
    </message>
    <message>
        <source>normal</source>
        <translation>正态</translation>
    </message>
    <message>
        <source>uniform</source>
        <translation>均匀</translation>
    </message>
</context>
<context>
    <name>fw::ApplicatorWizard</name>
    <message>
        <source>Design a Microwave Applicator</source>
        <translation>设计微波加热腔</translation>
    </message>
    <message>
        <source>The map is |E|² in the plane where the TE mode is strongest, and is lightest where that is highest. Uniformity is one less its standard deviation over its mean.</source>
        <translation>图中为 TE 模式最强的平面上 E 的模平方，越亮表示越大。均匀度等于 1 减去其标准差与均值之比。</translation>
    </message>
    <message>
        <source>The list has each height at which a TM and a TE mode of the empty cavity coincide within 1 % of the frequency.</source>
        <translation>列表给出空腔的 TM 和 TE 模式在该频率 1 % 范围内重合的各个高度。</translation>
    </message>
    <message>
        <source>%1 and %2 coincide at %3, where the height is %4.</source>
        <translation>%1 和 %2 在 %3 处重合，此时高度为 %4。</translation>
    </message>
    <message>
        <source>α = %1: uniformity &lt;b&gt;%2&lt;/b&gt;. The best is %3, at α = %4.</source>
        <translation>α = %1：均匀度 &lt;b&gt;%2&lt;/b&gt;。最佳值为 %3，位于 α = %4。</translation>
    </message>
    <message>
        <source>Frequency (GHz)</source>
        <translation>频率 (GHz)</translation>
    </message>
    <message>
        <source>Radius (mm)</source>
        <translation>半径 (mm)</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>Load</source>
        <translation>负载</translation>
    </message>
    <message>
        <source>A lossy disc</source>
        <translation>有耗圆盘</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
</context>
<context>
    <name>fw::BuiltCommands</name>
    <message>
        <source>Edit the Tolerances</source>
        <translation>编辑公差</translation>
    </message>
    <message>
        <source>Show the Spread and the Yield</source>
        <translation>显示离散范围和良率</translation>
    </message>
    <message>
        <source>Fit the Ticked to %1</source>
        <translation>将勾选的变量拟合到 %1</translation>
    </message>
    <message>
        <source>Fit the Ticked to the Magnitudes of %1</source>
        <translation>将勾选的变量拟合到 %1 的幅度</translation>
    </message>
    <message>
        <source>To Fit Variables, Drop a Touchstone File on the Window</source>
        <translation>要拟合变量，请将 Touchstone 文件拖到窗口上</translation>
    </message>
    <message>
        <source>Predicted: 95 % of built antennas lie in the shade.</source>
        <translation>预测：95 % 的成品天线落在阴影内。</translation>
    </message>
    <message>
        <source>Yield %1 %.</source>
        <translation>良率 %1 %。</translation>
    </message>
    <message>
        <source>%1 costs most.</source>
        <translation>%1 造成的损失最大。</translation>
    </message>
    <message>
        <source>%1 matters most.</source>
        <translation>%1 的影响最大。</translation>
    </message>
    <message>
        <source>Misfit in S before</source>
        <translation>拟合前 S 的偏差</translation>
    </message>
    <message>
        <source>Misfit in S now</source>
        <translation>现在 S 的偏差</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
</context>
<context>
    <name>fw::Charts</name>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Beamwidth %1°</source>
        <translation>波束宽度 %1°</translation>
    </message>
    <message>
        <source>Front/back %1 dB</source>
        <translation>前后比 %1 dB</translation>
    </message>
    <message>
        <source>RCS</source>
        <translation>RCS</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>相位</translation>
    </message>
    <message>
        <source>VSWR</source>
        <translation>驻波比</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>阻抗</translation>
    </message>
    <message>
        <source>Resistance</source>
        <translation>电阻</translation>
    </message>
    <message>
        <source>Reactance</source>
        <translation>电抗</translation>
    </message>
    <message>
        <source>Peak</source>
        <translation>峰值</translation>
    </message>
    <message>
        <source>Realised gain</source>
        <translation>实际增益</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>效率</translation>
    </message>
    <message>
        <source>Radiation</source>
        <translation>辐射效率</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>总效率</translation>
    </message>
    <message>
        <source>Cross-section</source>
        <translation>截面</translation>
    </message>
    <message>
        <source>Scattering</source>
        <translation>散射</translation>
    </message>
    <message>
        <source>Absorption</source>
        <translation>吸收</translation>
    </message>
    <message>
        <source>Co-polar</source>
        <translation>主极化</translation>
    </message>
    <message>
        <source>Cross-polar</source>
        <translation>交叉极化</translation>
    </message>
    <message>
        <source>Best</source>
        <translation>最佳</translation>
    </message>
    <message>
        <source>Tried</source>
        <translation>已尝试</translation>
    </message>
    <message>
        <source>Design</source>
        <translation>设计</translation>
    </message>
    <message>
        <source>Missed by</source>
        <translation>差距</translation>
    </message>
    <message>
        <source>Right-hand</source>
        <translation>右旋</translation>
    </message>
    <message>
        <source>Left-hand</source>
        <translation>左旋</translation>
    </message>
    <message>
        <source>Axial ratio</source>
        <translation>轴比</translation>
    </message>
    <message>
        <source>%1 lies outside this band, from %2 to %3.</source>
        <translation>%1 在此频带之外，范围为 %2 至 %3。</translation>
    </message>
    <message>
        <source>Group delay</source>
        <translation>群时延</translation>
    </message>
    <message>
        <source>Axis Limits</source>
        <translation>坐标轴范围</translation>
    </message>
    <message>
        <source>Envelope correlation</source>
        <translation>包络相关系数</translation>
    </message>
    <message>
        <source>Active impedance</source>
        <translation>有源阻抗</translation>
    </message>
    <message>
        <source>Active reflection</source>
        <translation>有源反射</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>匹配后</translation>
    </message>
</context>
<context>
    <name>fw::DesignWizard</name>
    <message>
        <source>Optimise it first, which takes a minute or a few</source>
        <translation>先进行优化，需一到几分钟</translation>
    </message>
    <message>
        <source>Create Project</source>
        <translation>创建项目</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Permittivity</source>
        <translation>介电常数</translation>
    </message>
    <message>
        <source>Loss tangent</source>
        <translation>损耗角正切</translation>
    </message>
    <message>
        <source>VSWR below 2: %1</source>
        <translation>驻波比低于 2：%1</translation>
    </message>
    <message>
        <source>VSWR %1 at best</source>
        <translation>最佳驻波比 %1</translation>
    </message>
    <message>
        <source>Stop and Take the Best</source>
        <translation>停止并采用最佳设计</translation>
    </message>
    <message>
        <source>Choose one</source>
        <translation>请选择</translation>
    </message>
    <message>
        <source>Can be bought</source>
        <translation>可购规格</translation>
    </message>
    <message>
        <source>It could not be solved. Create the project and run it to see why.</source>
        <translation>无法求解。请创建并运行项目以查看原因。</translation>
    </message>
</context>
<context>
    <name>fw::Designs</name>
    <message>
        <source>without %1</source>
        <translation>无 %1</translation>
    </message>
    <message>
        <source>with %1</source>
        <translation>有 %1</translation>
    </message>
</context>
<context>
    <name>fw::DraWizard</name>
    <message>
        <source>Design a Dielectric Resonator Antenna</source>
        <translation>设计介质谐振器天线</translation>
    </message>
    <message>
        <source>Grey values are suggestions. The loop is that of the first estimate, on an infinite ground.</source>
        <translation>灰色数值为建议值。阻抗曲线对应无限大地板上的初始估计。</translation>
    </message>
    <message>
        <source>Frequency (GHz)</source>
        <translation>频率 (GHz)</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Cylinder</source>
        <translation>圆柱</translation>
    </message>
    <message>
        <source>Rectangular</source>
        <translation>矩形</translation>
    </message>
    <message>
        <source>Hemisphere</source>
        <translation>半球</translation>
    </message>
    <message>
        <source>Ring</source>
        <translation>圆环</translation>
    </message>
    <message>
        <source>Stacked</source>
        <translation>层叠</translation>
    </message>
    <message>
        <source>Ceramic</source>
        <translation>陶瓷</translation>
    </message>
    <message>
        <source>Upper permittivity</source>
        <translation>上层介电常数</translation>
    </message>
    <message>
        <source>Feed</source>
        <translation>馈电</translation>
    </message>
    <message>
        <source>Probe</source>
        <translation>探针</translation>
    </message>
    <message>
        <source>Conformal strip</source>
        <translation>共形贴条</translation>
    </message>
    <message>
        <source>Line and slot</source>
        <translation>微带线与缝隙</translation>
    </message>
    <message>
        <source>Ground</source>
        <translation>地板</translation>
    </message>
    <message>
        <source>Infinite</source>
        <translation>无限大</translation>
    </message>
    <message>
        <source>Finite</source>
        <translation>有限大</translation>
    </message>
    <message>
        <source>Ground side (mm)</source>
        <translation>地板边长 (mm)</translation>
    </message>
    <message>
        <source>Bandwidth (%)</source>
        <translation>带宽 (%)</translation>
    </message>
    <message>
        <source>Slot in a board</source>
        <translation>电路板上的缝隙</translation>
    </message>
    <message>
        <source>Microstrip line</source>
        <translation>微带线</translation>
    </message>
    <message>
        <source>Coplanar line</source>
        <translation>共面线</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>电路板</translation>
    </message>
    <message>
        <source>Its permittivity</source>
        <translation>其介电常数</translation>
    </message>
    <message>
        <source>Thickness (mm)</source>
        <translation>厚度 (mm)</translation>
    </message>
    <message>
        <source>Air film (mm)</source>
        <translation>空气膜 (mm)</translation>
    </message>
</context>
<context>
    <name>fw::DrawBar</name>
    <message>
        <source>The work plane, for where the mouse is on no flat face</source>
        <translation>工作平面，用于鼠标不在任何平面上时</translation>
    </message>
</context>
<context>
    <name>fw::DrawTool</name>
    <message>
        <source>Click where it ends, or type its height.</source>
        <translation>请单击终点，或键入高度。</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Radius</source>
        <translation>半径</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Click the centre, on a flat face or on the work plane.</source>
        <translation>请在平面或工作平面上单击圆心。</translation>
    </message>
    <message>
        <source>Click where the slot starts, on a conducting sheet or plane.</source>
        <translation>请在导电薄片或平面上单击缝隙的起点。</translation>
    </message>
    <message>
        <source>Click the first point, on a flat face or on the work plane.</source>
        <translation>请在平面或工作平面上单击第一个点。</translation>
    </message>
    <message>
        <source>Click a corner, on a flat face or on the work plane.</source>
        <translation>请在平面或工作平面上单击一个角点。</translation>
    </message>
    <message>
        <source>Click the rim, or type the radius.</source>
        <translation>请单击圆周，或键入半径。</translation>
    </message>
    <message>
        <source>Click the opposite corner, or type the sides with Tab between them.</source>
        <translation>请单击对角点，或键入边长并用 Tab 分隔。</translation>
    </message>
    <message>
        <source>Click the next point, or type the step to it. A double click or Enter ends the path.</source>
        <translation>请单击下一个点，或键入到该点的位移。双击或按 Enter 结束路径。</translation>
    </message>
</context>
<context>
    <name>fw::EditCommands</name>
    <message>
        <source>Re&amp;name</source>
        <translation>重命名(&amp;N)</translation>
    </message>
    <message>
        <source>D&amp;uplicate</source>
        <translation>创建副本(&amp;U)</translation>
    </message>
    <message>
        <source>Duplicate</source>
        <translation>创建副本</translation>
    </message>
    <message>
        <source>Reorder</source>
        <translation>调整顺序</translation>
    </message>
    <message>
        <source>Move U&amp;p</source>
        <translation>上移(&amp;P)</translation>
    </message>
    <message>
        <source>Move Do&amp;wn</source>
        <translation>下移(&amp;W)</translation>
    </message>
    <message>
        <source>&amp;Hide</source>
        <translation>隐藏(&amp;H)</translation>
    </message>
    <message>
        <source>Hide or Show</source>
        <translation>隐藏或显示</translation>
    </message>
    <message>
        <source>&amp;Keep Results as Overlay</source>
        <translation>保留结果用于对比(&amp;K)</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>删除(&amp;D)</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>重命名</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>删除</translation>
    </message>
    <message>
        <source>Add %1</source>
        <translation>添加%1</translation>
    </message>
    <message>
        <source>Variable</source>
        <translation>变量</translation>
    </message>
    <message>
        <source>New Material</source>
        <translation>新材料</translation>
    </message>
</context>
<context>
    <name>fw::ExportCommands</name>
    <message>
        <source>Report (PDF)…</source>
        <translation>报告 (PDF)…</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>报告</translation>
    </message>
    <message>
        <source>3-D View (PNG)…</source>
        <translation>三维视图 (PNG)…</translation>
    </message>
    <message>
        <source>3-D View</source>
        <translation>三维视图</translation>
    </message>
    <message>
        <source>S-Parameters (Touchstone)…</source>
        <translation>S 参数 (Touchstone)…</translation>
    </message>
    <message>
        <source>Currents (VTK)…</source>
        <translation>电流 (VTK)…</translation>
    </message>
    <message>
        <source>All Result Files…</source>
        <translation>全部结果文件…</translation>
    </message>
    <message>
        <source>Film (MP4, GIF)…</source>
        <translation>动画（MP4、GIF）…</translation>
    </message>
    <message>
        <source>Film</source>
        <translation>动画</translation>
    </message>
    <message>
        <source>Currents over Time (ParaView)…</source>
        <translation>随时间变化的电流（ParaView）…</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>正在导出…</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>取消</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>导出</translation>
    </message>
    <message>
        <source>Metal (Gerber, DXF, SVG)…</source>
        <translation>金属层（Gerber、DXF、SVG）…</translation>
    </message>
    <message>
        <source>Model (STEP)…</source>
        <translation>模型（STEP）…</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%2 处的%1</translation>
    </message>
</context>
<context>
    <name>fw::FileCommands</name>
    <message>
        <source>&amp;New Project</source>
        <translation>新建项目(&amp;N)</translation>
    </message>
    <message>
        <source>&amp;Open…</source>
        <translation>打开(&amp;O)…</translation>
    </message>
    <message>
        <source>Open a Project</source>
        <translation>打开项目</translation>
    </message>
    <message>
        <source>Projects</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>&amp;Import CAD…</source>
        <translation>导入 CAD(&amp;I)…</translation>
    </message>
    <message>
        <source>Import CAD</source>
        <translation>导入 CAD</translation>
    </message>
    <message>
        <source>CAD files and meshes</source>
        <translation>CAD 文件和网格</translation>
    </message>
    <message>
        <source>Overlay a &amp;Touchstone File…</source>
        <translation>叠加 Touchstone 文件(&amp;T)…</translation>
    </message>
    <message>
        <source>Overlay a Touchstone File</source>
        <translation>叠加 Touchstone 文件</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>保存(&amp;S)</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>另存为(&amp;A)…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>最近打开(&amp;R)</translation>
    </message>
    <message>
        <source>Save the changes to this project?</source>
        <translation>是否保存对此项目的更改？</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>所有文件</translation>
    </message>
    <message>
        <source>Save the Project</source>
        <translation>保存项目</translation>
    </message>
    <message>
        <source>Design a &amp;U-Slot Patch…</source>
        <translation>设计 U 形槽贴片(&amp;U)…</translation>
    </message>
    <message>
        <source>Design a &amp;DRA…</source>
        <translation>设计介质谐振器天线(&amp;D)…</translation>
    </message>
    <message>
        <source>Design an App&amp;licator…</source>
        <translation>设计加热腔(&amp;L)…</translation>
    </message>
    <message>
        <source>Projects and NEC decks</source>
        <translation>项目和 NEC 文件</translation>
    </message>
    <message>
        <source>Unless the file states a unit, its lengths are in:</source>
        <translation>若文件未注明单位，其长度单位为：</translation>
    </message>
</context>
<context>
    <name>fw::FrequencyBar</name>
    <message>
        <source>The port or wave whose results are shown</source>
        <translation>所显示结果对应的端口或入射波</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>A pulse gives results in time and over frequency</source>
        <translation>脉冲同时给出时域和频域结果</translation>
    </message>
    <message>
        <source>Mode</source>
        <translation>模式</translation>
    </message>
</context>
<context>
    <name>fw::Gallery</name>
    <message>
        <source>U-slot patches</source>
        <translation>U 形缝隙贴片</translation>
    </message>
    <message>
        <source>Dielectric resonator antennas</source>
        <translation>介质谐振器天线</translation>
    </message>
    <message>
        <source>Pulses</source>
        <translation>脉冲</translation>
    </message>
    <message>
        <source>Lessons</source>
        <translation>课程</translation>
    </message>
    <message>
        <source>Patches and lines on boards</source>
        <translation>电路板上的贴片与传输线</translation>
    </message>
    <message>
        <source>Wire antennas</source>
        <translation>线天线</translation>
    </message>
    <message>
        <source>Cavities and applicators</source>
        <translation>腔体与加热腔</translation>
    </message>
    <message>
        <source>Antennas beside bodies</source>
        <translation>物体旁的天线</translation>
    </message>
    <message>
        <source>Grids and guides</source>
        <translation>网格与波导</translation>
    </message>
    <message>
        <source>Scattering, scans and more</source>
        <translation>散射、扫描及其他</translation>
    </message>
    <message>
        <source>No example has all these words.</source>
        <translation>没有同时包含这些词的示例。</translation>
    </message>
</context>
<context>
    <name>fw::HandleTool</name>
    <message>
        <source>Resize</source>
        <translation>调整大小</translation>
    </message>
    <message>
        <source>Turn</source>
        <translation>旋转</translation>
    </message>
    <message>
        <source>Move</source>
        <translation>平移</translation>
    </message>
</context>
<context>
    <name>fw::HistoryPane</name>
    <message>
        <source>Each design that you solve is listed here, to compare with or to go back to.</source>
        <translation>每个求解过的设计都列在这里，可供对比或恢复。</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>对比</translation>
    </message>
    <message>
        <source>Stop comparing</source>
        <translation>停止对比</translation>
    </message>
    <message>
        <source>This is the present design</source>
        <translation>这是当前设计</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>恢复</translation>
    </message>
</context>
<context>
    <name>fw::ImportPanel</name>
    <message>
        <source>Material of the selected bodies</source>
        <translation>所选实体的材料</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>正在读取文件…</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>大小</translation>
    </message>
    <message>
        <source>Low corner</source>
        <translation>最小角点</translation>
    </message>
    <message>
        <source>Assign Material</source>
        <translation>指定材料</translation>
    </message>
</context>
<context>
    <name>fw::ItemTexts</name>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Regions</source>
        <translation>区域</translation>
    </message>
    <message>
        <source>Junctions</source>
        <translation>连接处</translation>
    </message>
    <message>
        <source>Overlays</source>
        <translation>对比曲线</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
    <message>
        <source>Conductors</source>
        <translation>导体</translation>
    </message>
    <message>
        <source>Dielectrics</source>
        <translation>介质</translation>
    </message>
    <message>
        <source>Metal and dielectric</source>
        <translation>金属与介质</translation>
    </message>
    <message>
        <source>ground plane</source>
        <translation>接地平面</translation>
    </message>
    <message>
        <source>outside</source>
        <translation>外部</translation>
    </message>
    <message>
        <source>Solid conductor (PF0)</source>
        <translation>实心导体 (PF0)</translation>
    </message>
    <message>
        <source>Sheet (PF1)</source>
        <translation>薄片 (PF1)</translation>
    </message>
    <message>
        <source>Sheet on an interface (PF2)</source>
        <translation>分界面上的薄片 (PF2)</translation>
    </message>
    <message>
        <source>Dielectric interface (DF)</source>
        <translation>介质分界面 (DF)</translation>
    </message>
    <message>
        <source>Edges</source>
        <translation>边数</translation>
    </message>
    <message>
        <source>Basis functions on each edge</source>
        <translation>每条边的基函数</translation>
    </message>
    <message>
        <source>Unknowns on each edge</source>
        <translation>每条边的未知量</translation>
    </message>
    <message>
        <source>Unknowns</source>
        <translation>未知量</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Volume</source>
        <translation>体积</translation>
    </message>
    <message>
        <source>Triangles</source>
        <translation>三角形</translation>
    </message>
    <message>
        <source>Edge lengths</source>
        <translation>边长</translation>
    </message>
    <message>
        <source>Mean and least quality</source>
        <translation>平均和最低质量</translation>
    </message>
    <message>
        <source>Memory</source>
        <translation>内存</translation>
    </message>
    <message>
        <source>Time for each solve</source>
        <translation>每次求解用时</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>below the ground</source>
        <translation>地板下方</translation>
    </message>
    <message>
        <source>in the cavity</source>
        <translation>腔体内</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>方法</translation>
    </message>
    <message>
        <source>Mode matching</source>
        <translation>模式匹配</translation>
    </message>
    <message>
        <source>Wire segments</source>
        <translation>导线段</translation>
    </message>
    <message>
        <source>Matrix</source>
        <translation>矩阵</translation>
    </message>
    <message>
        <source>Compressed</source>
        <translation>压缩</translation>
    </message>
    <message>
        <source>dispersive</source>
        <translation>色散</translation>
    </message>
    <message>
        <source>above the plane</source>
        <translation>平面上方</translation>
    </message>
    <message>
        <source>below the plane</source>
        <translation>平面下方</translation>
    </message>
    <message>
        <source>above the planes</source>
        <translation>各平面上方</translation>
    </message>
    <message>
        <source>below the planes</source>
        <translation>各平面下方</translation>
    </message>
    <message>
        <source>between planes %1 and %2</source>
        <translation>平面 %1 与 %2 之间</translation>
    </message>
</context>
<context>
    <name>fw::JobRunner</name>
    <message>
        <source>Cancelled.</source>
        <translation>已取消。</translation>
    </message>
    <message>
        <source>Checking the convergence of %1</source>
        <translation>正在检查 %1 的收敛性</translation>
    </message>
    <message>
        <source>Started %1</source>
        <translation>已开始 %1</translation>
    </message>
    <message>
        <source>Finished %1 in %2 s</source>
        <translation>%1 已完成，用时 %2 s</translation>
    </message>
    <message>
        <source>Estimating</source>
        <translation>正在估算</translation>
    </message>
</context>
<context>
    <name>fw::LessonPane</name>
    <message>
        <source>Answer</source>
        <translation>答案</translation>
    </message>
</context>
<context>
    <name>fw::MainWindow</name>
    <message>
        <source>Project</source>
        <translation>项目</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>摘要</translation>
    </message>
    <message>
        <source>Log</source>
        <translation>日志</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>文件(&amp;F)</translation>
    </message>
    <message>
        <source>&amp;Export</source>
        <translation>导出(&amp;E)</translation>
    </message>
    <message>
        <source>Start &amp;Page</source>
        <translation>起始页(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>退出(&amp;Q)</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>撤销(&amp;U)</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>重做(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>编辑(&amp;E)</translation>
    </message>
    <message>
        <source>&amp;Add</source>
        <translation>添加(&amp;A)</translation>
    </message>
    <message>
        <source>&amp;Solve</source>
        <translation>求解(&amp;S)</translation>
    </message>
    <message>
        <source>&amp;Run</source>
        <translation>运行(&amp;R)</translation>
    </message>
    <message>
        <source>Solve every study that has no current results (F5)</source>
        <translation>求解所有没有最新结果的研究 (F5)</translation>
    </message>
    <message>
        <source>Check Con&amp;vergence</source>
        <translation>检查收敛性(&amp;V)</translation>
    </message>
    <message>
        <source>Refine the mesh where it matters, solve again, and report how far the answer moves (F6)</source>
        <translation>在关键处加密网格、重新求解，并报告结果的变化 (F6)</translation>
    </message>
    <message>
        <source>&amp;Cancel</source>
        <translation>取消(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>帮助(&amp;H)</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>手册(&amp;M)</translation>
    </message>
    <message>
        <source>&amp;About Fieldwright</source>
        <translation>关于 Fieldwright(&amp;A)</translation>
    </message>
    <message>
        <source>Fieldwright %1 is free software under the GNU General Public License, version 3 or later.</source>
        <translation>Fieldwright %1 是自由软件，采用 GNU 通用公共许可证第 3 版或更高版本。</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>视图(&amp;V)</translation>
    </message>
    <message>
        <source>&amp;Panes</source>
        <translation>面板(&amp;P)</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>重置布局(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Dark Theme</source>
        <translation>深色主题(&amp;D)</translation>
    </message>
    <message>
        <source>&amp;Language</source>
        <translation>语言(&amp;L)</translation>
    </message>
    <message>
        <source>The language changes when Fieldwright starts again.</source>
        <translation>语言将在下次启动 Fieldwright 时切换。</translation>
    </message>
    <message>
        <source>Tools</source>
        <translation>工具</translation>
    </message>
    <message>
        <source>Add:</source>
        <translation>添加：</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>未命名</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>调谐</translation>
    </message>
    <message>
        <source>Search</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>&amp;Tune, Sweep and Optimise</source>
        <translation>调谐、扫描与优化(&amp;T)</translation>
    </message>
    <message>
        <source>Lesson</source>
        <translation>课程</translation>
    </message>
    <message>
        <source>P&amp;resentation</source>
        <translation>演示模式(&amp;R)</translation>
    </message>
    <message>
        <source>&amp;Stack-up…</source>
        <translation>叠层(&amp;S)…</translation>
    </message>
    <message>
        <source>Check on a &amp;Finite Board</source>
        <translation>在有限大电路板上检验(&amp;F)</translation>
    </message>
    <message>
        <source>Keep the results as an overlay, cut the layers to a board round the model, and solve again</source>
        <translation>将结果保留为叠加曲线，把各层裁成模型周围的电路板，然后重新求解</translation>
    </message>
    <message>
        <source>infinite board</source>
        <translation>无限大电路板</translation>
    </message>
    <message>
        <source>Make the Board Finite</source>
        <translation>改为有限大电路板</translation>
    </message>
    <message>
        <source>History</source>
        <translation>历史</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>建模(&amp;M)</translation>
    </message>
    <message>
        <source>Draw a shape with the buttons above, or drop a CAD file here.</source>
        <translation>用上方的按钮绘制形状，或将 CAD 文件拖到这里。</translation>
    </message>
    <message>
        <source>Matching</source>
        <translation>匹配</translation>
    </message>
    <message>
        <source>&amp;Match with a Ladder</source>
        <translation>用梯形网络匹配(&amp;M)</translation>
    </message>
</context>
<context>
    <name>fw::ManualWindow</name>
    <message>
        <source>Fieldwright Manual</source>
        <translation>Fieldwright 手册</translation>
    </message>
</context>
<context>
    <name>fw::MarkerPane</name>
    <message>
        <source>Moves the plane of the S-parameters in the plots along a matched line in air, towards the antenna</source>
        <translation>沿匹配的空气线将图中 S 参数的参考面移向天线</translation>
    </message>
    <message>
        <source>Add a Marker</source>
        <translation>添加标记</translation>
    </message>
    <message>
        <source>Marker to the Minimum</source>
        <translation>标记最小值</translation>
    </message>
    <message>
        <source>Markers at the Band&apos;s Edges</source>
        <translation>标记频带边缘</translation>
    </message>
    <message>
        <source>Read the Others against This Marker</source>
        <translation>以此标记为参考</translation>
    </message>
    <message>
        <source>Remove the Marker</source>
        <translation>删除标记</translation>
    </message>
    <message>
        <source>Frequency</source>
        <translation>频率</translation>
    </message>
    <message>
        <source>Reference plane of %1</source>
        <translation>%1 的参考面</translation>
    </message>
    <message>
        <source>Reference plane</source>
        <translation>参考面</translation>
    </message>
</context>
<context>
    <name>fw::MatchingPane</name>
    <message>
        <source>Find</source>
        <translation>搜索</translation>
    </message>
    <message>
        <source>Find the best ladder of any form for the band</source>
        <translation>为该频带搜索任意形式的最佳网络</translation>
    </message>
    <message>
        <source>Retune</source>
        <translation>重新调谐</translation>
    </message>
    <message>
        <source>Keep the ladder&apos;s form, and find its best values</source>
        <translation>保持网络形式，搜索最佳元件值</translation>
    </message>
    <message>
        <source>Remove the ladder</source>
        <translation>删除匹配网络</translation>
    </message>
    <message>
        <source>Remove the Ladder</source>
        <translation>删除匹配网络</translation>
    </message>
    <message>
        <source>Match</source>
        <translation>匹配</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>正在搜索…</translation>
    </message>
    <message>
        <source>Solve a study with a port first.</source>
        <translation>请先求解一个带端口的研究。</translation>
    </message>
    <message>
        <source>Give the band under Properties, or put two markers at its ends. Then click Find.</source>
        <translation>请在“属性”中给出频带，或在其两端放置两个标记，然后单击“搜索”。</translation>
    </message>
    <message>
        <source>Band</source>
        <translation>频带</translation>
    </message>
    <message>
        <source>Worst reflection alone</source>
        <translation>未匹配时的最差反射</translation>
    </message>
    <message>
        <source>With the ladder</source>
        <translation>加匹配网络后</translation>
    </message>
    <message>
        <source>Least power delivered</source>
        <translation>最小传输功率</translation>
    </message>
    <message>
        <source>The antenna&apos;s results are outdated.</source>
        <translation>天线的结果已过期。</translation>
    </message>
    <message>
        <source>Q of the antenna</source>
        <translation>天线的 Q 值</translation>
    </message>
    <message>
        <source>Bode–Fano limit</source>
        <translation>Bode–Fano 极限</translation>
    </message>
</context>
<context>
    <name>fw::ModeCharts</name>
    <message>
        <source>Multiplicity</source>
        <translation>简并度</translation>
    </message>
    <message>
        <source>Significance</source>
        <translation>显著性</translation>
    </message>
    <message>
        <source>Characteristic angle</source>
        <translation>特征角</translation>
    </message>
    <message>
        <source>Conductance</source>
        <translation>电导</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
</context>
<context>
    <name>fw::NumberField</name>
    <message>
        <source>Create %1 = %2</source>
        <translation>创建 %1 = %2</translation>
    </message>
</context>
<context>
    <name>fw::PartCommands</name>
    <message>
        <source>Unite</source>
        <translation>合并</translation>
    </message>
    <message>
        <source>Select several parts with Ctrl. The first takes in the others.</source>
        <translation>按住 Ctrl 选择多个部件。其余部件并入第一个。</translation>
    </message>
    <message>
        <source>Subtract</source>
        <translation>相减</translation>
    </message>
    <message>
        <source>Select a part, and then with Ctrl those to cut from it.</source>
        <translation>先选择一个部件，再按住 Ctrl 选择要从中减去的部件。</translation>
    </message>
    <message>
        <source>Intersect</source>
        <translation>求交</translation>
    </message>
    <message>
        <source>Select several parts with Ctrl. The first keeps what they share.</source>
        <translation>按住 Ctrl 选择多个部件。第一个保留它们的公共部分。</translation>
    </message>
    <message>
        <source>Repeat in a Row or Ring…</source>
        <translation>直线或环形阵列…</translation>
    </message>
    <message>
        <source>Set on the Ground</source>
        <translation>放到地面上</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>复制(&amp;C)</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>粘贴(&amp;P)</translation>
    </message>
    <message>
        <source>Align with the First</source>
        <translation>与第一个对齐</translation>
    </message>
    <message>
        <source>Low Sides in %1</source>
        <translation>%1 方向的低侧</translation>
    </message>
    <message>
        <source>Middles in %1</source>
        <translation>%1 方向的中心</translation>
    </message>
    <message>
        <source>High Sides in %1</source>
        <translation>%1 方向的高侧</translation>
    </message>
    <message>
        <source>Add a Mirror Image</source>
        <translation>添加镜像</translation>
    </message>
    <message>
        <source>Mirror in %1 = 0</source>
        <translation>关于 %1 = 0 镜像</translation>
    </message>
</context>
<context>
    <name>fw::Placing</name>
    <message>
        <source>The expression has become %1</source>
        <translation>表达式已变为 %1</translation>
    </message>
</context>
<context>
    <name>fw::PlaneBar</name>
    <message>
        <source>Plane</source>
        <translation>截面</translation>
    </message>
    <message>
        <source>The grid recorded only three planes. The study sets their centre.</source>
        <translation>网格只记录了三个平面。其中心由研究设定。</translation>
    </message>
</context>
<context>
    <name>fw::PlayerBar</name>
    <message>
        <source>Loop</source>
        <translation>循环</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>速度</translation>
    </message>
    <message>
        <source>Pause (Space)</source>
        <translation>暂停（空格）</translation>
    </message>
    <message>
        <source>Play (Space)</source>
        <translation>播放（空格）</translation>
    </message>
</context>
<context>
    <name>fw::Plot</name>
    <message>
        <source>Axis Limits…</source>
        <translation>坐标轴范围…</translation>
    </message>
    <message>
        <source>Show All</source>
        <translation>显示全部</translation>
    </message>
    <message>
        <source>Fill the Window</source>
        <translation>填满窗口</translation>
    </message>
</context>
<context>
    <name>fw::PlotPane</name>
    <message>
        <source>Response</source>
        <translation>响应</translation>
    </message>
    <message>
        <source>S-parameters</source>
        <translation>S 参数</translation>
    </message>
    <message>
        <source>Phase</source>
        <translation>相位</translation>
    </message>
    <message>
        <source>VSWR</source>
        <translation>驻波比</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>阻抗</translation>
    </message>
    <message>
        <source>Gain</source>
        <translation>增益</translation>
    </message>
    <message>
        <source>Efficiency</source>
        <translation>效率</translation>
    </message>
    <message>
        <source>Monostatic RCS</source>
        <translation>单站 RCS</translation>
    </message>
    <message>
        <source>Cross-sections</source>
        <translation>截面</translation>
    </message>
    <message>
        <source>Smith chart</source>
        <translation>史密斯圆图</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>方向图</translation>
    </message>
    <message>
        <source>Polar</source>
        <translation>极坐标</translation>
    </message>
    <message>
        <source>Export Plot…</source>
        <translation>导出图形…</translation>
    </message>
    <message>
        <source>Outdated</source>
        <translation>已过期</translation>
    </message>
    <message>
        <source>Converging…</source>
        <translation>正在收敛…</translation>
    </message>
    <message>
        <source>%1 at the clicked point</source>
        <translation>点击处的 %1</translation>
    </message>
    <message>
        <source>%1 at the probes</source>
        <translation>探针处的 %1</translation>
    </message>
    <message>
        <source>Waveforms</source>
        <translation>波形</translation>
    </message>
    <message>
        <source>Port waves</source>
        <translation>端口波</translation>
    </message>
    <message>
        <source>Far field</source>
        <translation>远场</translation>
    </message>
    <message>
        <source>Port voltages</source>
        <translation>端口电压</translation>
    </message>
    <message>
        <source>Port currents</source>
        <translation>端口电流</translation>
    </message>
    <message>
        <source>TDR</source>
        <translation>TDR</translation>
    </message>
    <message>
        <source>Pulse</source>
        <translation>脉冲</translation>
    </message>
    <message>
        <source>All studies</source>
        <translation>所有研究</translation>
    </message>
    <message>
        <source>Axial ratio</source>
        <translation>轴比</translation>
    </message>
    <message>
        <source>Mode chart</source>
        <translation>模式图</translation>
    </message>
    <message>
        <source>Resonances</source>
        <translation>谐振</translation>
    </message>
    <message>
        <source>Modal significance</source>
        <translation>模式显著性</translation>
    </message>
    <message>
        <source>Characteristic angle</source>
        <translation>特征角</translation>
    </message>
    <message>
        <source>Eigenvalues</source>
        <translation>特征值</translation>
    </message>
    <message>
        <source>Modal conductance</source>
        <translation>模式电导</translation>
    </message>
    <message>
        <source>Circular</source>
        <translation>圆极化</translation>
    </message>
    <message>
        <source>Field cut</source>
        <translation>场分布曲线</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>精度</translation>
    </message>
    <message>
        <source>Group delay</source>
        <translation>群时延</translation>
    </message>
    <message>
        <source>Add a Marker Here</source>
        <translation>在此添加标记</translation>
    </message>
    <message>
        <source>Remove All Markers</source>
        <translation>删除所有标记</translation>
    </message>
    <message>
        <source>The reference plane is moved by %1.</source>
        <translation>参考面已移动 %1。</translation>
    </message>
    <message>
        <source>Active reflection</source>
        <translation>有源反射</translation>
    </message>
    <message>
        <source>Active impedance</source>
        <translation>有源阻抗</translation>
    </message>
    <message>
        <source>Envelope correlation</source>
        <translation>包络相关系数</translation>
    </message>
</context>
<context>
    <name>fw::ProjectTree</name>
    <message>
        <source>outdated</source>
        <translation>已过期</translation>
    </message>
    <message>
        <source>overlay</source>
        <translation>对比</translation>
    </message>
</context>
<context>
    <name>fw::PropertyPane</name>
    <message>
        <source>Lines where three or more faces meet, or two conductors. They are found automatically.</source>
        <translation>三个及以上的面或两个导体相接的线，由程序自动识别。</translation>
    </message>
    <message>
        <source>The bodies of dielectric that remain once the parts have been cut against each other.</source>
        <translation>各部件相互切割后留下的介质体。</translation>
    </message>
    <message>
        <source>Keep results as an overlay to compare them with later runs. Overlays are drawn dashed.</source>
        <translation>保留结果即可与之后的运行对比。对比曲线以虚线显示。</translation>
    </message>
    <message>
        <source>Right-click in the tree, or use the Add menu, to add one.</source>
        <translation>在树中右键单击，或使用“添加”菜单来添加。</translation>
    </message>
    <message>
        <source>Where %1 touches %2:</source>
        <translation>%1 与 %2 的接触处：</translation>
    </message>
    <message>
        <source>Joined</source>
        <translation>连通</translation>
    </message>
    <message>
        <source>Insulated</source>
        <translation>绝缘</translation>
    </message>
    <message>
        <source>A port</source>
        <translation>端口</translation>
    </message>
    <message>
        <source>A load</source>
        <translation>负载</translation>
    </message>
    <message>
        <source>Change Contact</source>
        <translation>更改接触方式</translation>
    </message>
    <message>
        <source>Edit the Stack-up…</source>
        <translation>编辑叠层…</translation>
    </message>
    <message>
        <source>Turn It into a Stack-up…</source>
        <translation>转换为叠层…</translation>
    </message>
</context>
<context>
    <name>fw::PullTool</name>
    <message>
        <source>Click where it ends, or type its height.</source>
        <translation>请单击终点，或键入高度。</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Click a flat face, or drag it.</source>
        <translation>请单击或拖动一个平面。</translation>
    </message>
</context>
<context>
    <name>fw::RepeatDialog</name>
    <message>
        <source>Repeat</source>
        <translation>阵列</translation>
    </message>
    <message>
        <source>In a row</source>
        <translation>排成一行</translation>
    </message>
    <message>
        <source>In a ring round x</source>
        <translation>绕 x 轴成环</translation>
    </message>
    <message>
        <source>In a ring round y</source>
        <translation>绕 y 轴成环</translation>
    </message>
    <message>
        <source>In a ring round z</source>
        <translation>绕 z 轴成环</translation>
    </message>
    <message>
        <source>Step (%1)</source>
        <translation>步长（%1）</translation>
    </message>
    <message>
        <source>Point on the axis (%1)</source>
        <translation>轴上的点（%1）</translation>
    </message>
    <message>
        <source>Copies</source>
        <translation>副本</translation>
    </message>
    <message>
        <source>How many in all</source>
        <translation>总数</translation>
    </message>
</context>
<context>
    <name>fw::Report</name>
    <message>
        <source>From above: x to the right, y upwards</source>
        <translation>俯视图：x 向右，y 向上</translation>
    </message>
    <message>
        <source>From the front: z upwards</source>
        <translation>正视图：z 向上</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>名称</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>值</translation>
    </message>
    <message>
        <source>Expression</source>
        <translation>表达式</translation>
    </message>
    <message>
        <source>Properties</source>
        <translation>属性</translation>
    </message>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Material</source>
        <translation>材料</translation>
    </message>
    <message>
        <source>Stack-up, from the top down</source>
        <translation>叠层（自上而下）</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>层</translation>
    </message>
    <message>
        <source>Thickness (%1)</source>
        <translation>厚度（%1）</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>平面</translation>
    </message>
    <message>
        <source>Plane with slots</source>
        <translation>带缝隙的平面</translation>
    </message>
    <message>
        <source>Above</source>
        <translation>上方</translation>
    </message>
    <message>
        <source>Below</source>
        <translation>下方</translation>
    </message>
    <message>
        <source>Shape</source>
        <translation>形状</translation>
    </message>
    <message>
        <source>Size (%1)</source>
        <translation>大小（%1）</translation>
    </message>
    <message>
        <source>Low corner (%1)</source>
        <translation>最小角点（%1）</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>及另外 %1 个</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>设置</translation>
    </message>
    <message>
        <source>Markers</source>
        <translation>标记</translation>
    </message>
    <message>
        <source>Page %1</source>
        <translation>第 %1 页</translation>
    </message>
    <message>
        <source>The project has changed since these results, so its drawing and tables are left out.</source>
        <translation>得到这些结果之后项目已更改，因此省略了图纸和表格。</translation>
    </message>
    <message>
        <source>Drawing, in %1</source>
        <translation>图纸，单位 %1</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>结果</translation>
    </message>
</context>
<context>
    <name>fw::Scene</name>
    <message>
        <source>Absorbed</source>
        <translation>吸收</translation>
    </message>
</context>
<context>
    <name>fw::SchemaForm</name>
    <message>
        <source>Type</source>
        <translation>类型</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>更改%1</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Choose a file</source>
        <translation>选择文件</translation>
    </message>
    <message>
        <source>Add</source>
        <translation>添加</translation>
    </message>
    <message>
        <source>Create %1</source>
        <translation>创建 %1</translation>
    </message>
</context>
<context>
    <name>fw::SetOnFaceTool</name>
    <message>
        <source>Click the flat face that it is to stand on.</source>
        <translation>请单击要将其放上去的平面。</translation>
    </message>
</context>
<context>
    <name>fw::SketchTool</name>
    <message>
        <source>Esc ends this.</source>
        <translation>按 Esc 结束。</translation>
    </message>
</context>
<context>
    <name>fw::StackupDrawing</name>
    <message>
        <source>Perfect conductor</source>
        <translation>理想导体</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>空气</translation>
    </message>
    <message>
        <source>1 slot</source>
        <translation>1 个缝隙</translation>
    </message>
    <message>
        <source>%1 slots</source>
        <translation>%1 个缝隙</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>平面</translation>
    </message>
    <message>
        <source>All below</source>
        <translation>下方全部</translation>
    </message>
    <message>
        <source>All above</source>
        <translation>上方全部</translation>
    </message>
</context>
<context>
    <name>fw::StackupEditor</name>
    <message>
        <source>Parts and ports move with their layers</source>
        <translation>部件和端口随所在层移动</translation>
    </message>
    <message>
        <source>Stack-up</source>
        <translation>叠层</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>关闭</translation>
    </message>
    <message>
        <source>Layer</source>
        <translation>层</translation>
    </message>
    <message>
        <source>Add a layer on top of the selected one</source>
        <translation>在所选层之上添加一层</translation>
    </message>
    <message>
        <source>Plane</source>
        <translation>平面</translation>
    </message>
    <message>
        <source>Add Plane</source>
        <translation>添加平面</translation>
    </message>
    <message>
        <source>Add an infinite conductor on top of the selected layer</source>
        <translation>在所选层之上添加无限大导体</translation>
    </message>
    <message>
        <source>Slot</source>
        <translation>缝隙</translation>
    </message>
    <message>
        <source>Add Slot</source>
        <translation>添加缝隙</translation>
    </message>
    <message>
        <source>Cut a slot into the selected plane</source>
        <translation>在所选平面上开一个缝隙</translation>
    </message>
    <message>
        <source>Move Up</source>
        <translation>上移</translation>
    </message>
    <message>
        <source>Move Down</source>
        <translation>下移</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>移除</translation>
    </message>
    <message>
        <source>Turn It into a Stack-up</source>
        <translation>转换为叠层</translation>
    </message>
    <message>
        <source>Add Layer</source>
        <translation>添加层</translation>
    </message>
    <message>
        <source>The background is no stack-up yet. As one, it keeps what it has, and takes more layers and planes.</source>
        <translation>背景还不是叠层。转换后原有内容保持不变，并可添加更多层和平面。</translation>
    </message>
    <message>
        <source>A cavity, or real ground with radials or for the pattern only, cannot become a stack-up. Choose another background first.</source>
        <translation>腔体、带地网或仅用于方向图的真实地面不能转换为叠层。请先选择其他背景。</translation>
    </message>
    <message>
        <source>The thickness is an expression, which this would replace.</source>
        <translation>厚度是一个表达式，此操作会将其替换。</translation>
    </message>
    <message>
        <source>Layer %1 of %2</source>
        <translation>第 %1 层，共 %2 层</translation>
    </message>
    <message>
        <source>Plane %1 of %2</source>
        <translation>第 %1 个平面，共 %2 个</translation>
    </message>
    <message>
        <source>These values hold for all that is made of it.</source>
        <translation>这些值适用于所有使用该材料的对象。</translation>
    </message>
    <message>
        <source>Sheets that can be bought (mm)</source>
        <translation>可购板材厚度 (mm)</translation>
    </message>
    <message>
        <source>Choose a Sheet</source>
        <translation>选择板材厚度</translation>
    </message>
</context>
<context>
    <name>fw::StartPage</name>
    <message>
        <source>Examples</source>
        <translation>示例</translation>
    </message>
    <message>
        <source>an untitled project</source>
        <translation>未命名项目</translation>
    </message>
    <message>
        <source>Fieldwright stopped with unsaved changes to %1 (%2).</source>
        <translation>Fieldwright 退出时，%1 有未保存的更改（%2）。</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>恢复</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>放弃</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>最近使用</translation>
    </message>
    <message>
        <source>Search the examples</source>
        <translation>搜索示例</translation>
    </message>
    <message>
        <source>Back to %1</source>
        <translation>返回 %1</translation>
    </message>
</context>
<context>
    <name>fw::StatusBar</name>
    <message>
        <source>About %1 left</source>
        <translation>约剩 %1</translation>
    </message>
    <message>
        <source>Waiting: %1</source>
        <translation>等待中：%1</translation>
    </message>
    <message>
        <source>Meshing…</source>
        <translation>正在剖分网格…</translation>
    </message>
    <message>
        <source>Press Run to solve.</source>
        <translation>单击“运行”开始求解。</translation>
    </message>
</context>
<context>
    <name>fw::SummaryPane</name>
    <message>
        <source>Convergence</source>
        <translation>收敛性</translation>
    </message>
    <message>
        <source>Unknowns</source>
        <translation>未知量</translation>
    </message>
    <message>
        <source>Solved</source>
        <translation>已求解</translation>
    </message>
    <message>
        <source>%1 of %2 in %3 s</source>
        <translation>%1 / %2，用时 %3 s</translation>
    </message>
    <message>
        <source>Checks</source>
        <translation>校验</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>查看</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>The project has changed since these results.</source>
        <translation>得到这些结果之后项目已被修改。</translation>
    </message>
    <message>
        <source>%1 degrees in %2 s</source>
        <translation>%1 阶，用时 %2 s</translation>
    </message>
    <message>
        <source>Scale s</source>
        <translation>尺度因子 s</translation>
    </message>
    <message>
        <source>Modes</source>
        <translation>模式</translation>
    </message>
    <message>
        <source>%1 modes in %2 s</source>
        <translation>%1 个模式，用时 %2 s</translation>
    </message>
    <message>
        <source>%1 points in %2 s</source>
        <translation>%1 个频点，%2 s</translation>
    </message>
    <message>
        <source>Matrices filled</source>
        <translation>已填充矩阵</translation>
    </message>
    <message>
        <source>Grid</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>单元</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>遍数</translation>
    </message>
    <message>
        <source>Compressed matrix</source>
        <translation>压缩矩阵</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>迭代次数</translation>
    </message>
    <message>
        <source>Halved by symmetry from</source>
        <translation>因对称而减半，原为</translation>
    </message>
</context>
<context>
    <name>fw::TuningPane</name>
    <message>
        <source>Sweep</source>
        <translation>扫描</translation>
    </message>
    <message>
        <source>Solve for several values, and overlay the curves</source>
        <translation>对多个取值求解并叠加曲线</translation>
    </message>
    <message>
        <source>Goals</source>
        <translation>目标</translation>
    </message>
    <message>
        <source>Edit the goals, the ranges and the search</source>
        <translation>编辑目标、范围和搜索方法</translation>
    </message>
    <message>
        <source>Optimise</source>
        <translation>优化</translation>
    </message>
    <message>
        <source>Move the ticked variables towards the goals</source>
        <translation>使勾选的变量趋向目标</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>停止</translation>
    </message>
    <message>
        <source>Stop, and take the best design so far</source>
        <translation>停止并采用目前最佳的设计</translation>
    </message>
    <message>
        <source>Resume the search</source>
        <translation>继续搜索</translation>
    </message>
    <message>
        <source>%1 from %2 to %3</source>
        <translation>%1 从 %2 到 %3</translation>
    </message>
    <message>
        <source>All Combinations of the Ticked</source>
        <translation>勾选变量的所有组合</translation>
    </message>
    <message>
        <source>Tolerances, and fits to a measurement</source>
        <translation>公差，以及对测量的拟合</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>拟合</translation>
    </message>
</context>
<context>
    <name>fw::USlotWizard</name>
    <message>
        <source>Design a U-Slot Patch</source>
        <translation>设计 U 形槽贴片</translation>
    </message>
    <message>
        <source>Method I</source>
        <translation>方法 I</translation>
    </message>
    <message>
        <source>Fixed ratios, and a width from our own fit</source>
        <translation>固定比例，宽度来自我们自己的拟合</translation>
    </message>
    <message>
        <source>Method II</source>
        <translation>方法 II</translation>
    </message>
    <message>
        <source>Three resonances across the band</source>
        <translation>频带内的三个谐振</translation>
    </message>
    <message>
        <source>Method III</source>
        <translation>方法 III</translation>
    </message>
    <message>
        <source>Fixed ratios, and a plain patch&apos;s width</source>
        <translation>固定比例，宽度取自普通贴片</translation>
    </message>
    <message>
        <source>Frequency (GHz)</source>
        <translation>频率 (GHz)</translation>
    </message>
    <message>
        <source>Bandwidth (%)</source>
        <translation>带宽 (%)</translation>
    </message>
    <message>
        <source>Substrate</source>
        <translation>基板</translation>
    </message>
    <message>
        <source>Thickness (mm)</source>
        <translation>厚度 (mm)</translation>
    </message>
    <message>
        <source>Probe radius (mm)</source>
        <translation>探针半径 (mm)</translation>
    </message>
    <message>
        <source>Infinite</source>
        <translation>无限大</translation>
    </message>
    <message>
        <source>Finite</source>
        <translation>有限大</translation>
    </message>
    <message>
        <source>Board</source>
        <translation>电路板</translation>
    </message>
    <message>
        <source>Margin (mm)</source>
        <translation>边距 (mm)</translation>
    </message>
    <message>
        <source>Grey values are suggestions. The loops are those of an infinite board.</source>
        <translation>灰色数值为建议值。阻抗轨迹对应无限大电路板。</translation>
    </message>
    <message>
        <source>Check on a Finite Board</source>
        <translation>在有限大电路板上检验</translation>
    </message>
    <message>
        <source>A real board ends, and its edges radiate and reflect the surface waves.</source>
        <translation>实际电路板有边缘，边缘会辐射并反射表面波。</translation>
    </message>
    <message>
        <source>Solving…</source>
        <translation>正在求解…</translation>
    </message>
    <message>
        <source>finite</source>
        <translation>有限大</translation>
    </message>
    <message>
        <source>Surface waves take %1 % of the power</source>
        <translation>表面波带走 %1 % 的功率</translation>
    </message>
    <message>
        <source>%1 with a margin of %2, dashed: %3</source>
        <translation>%1，边距 %2（虚线）：%3</translation>
    </message>
    <message>
        <source>It lies on</source>
        <translation>其下方为</translation>
    </message>
    <message>
        <source>The ground</source>
        <translation>地平面</translation>
    </message>
    <message>
        <source>Air</source>
        <translation>空气</translation>
    </message>
    <message>
        <source>Foam</source>
        <translation>泡沫</translation>
    </message>
    <message>
        <source>Spacer (mm)</source>
        <translation>间隔层 (mm)</translation>
    </message>
    <message>
        <source>Patches</source>
        <translation>贴片</translation>
    </message>
    <message>
        <source>One</source>
        <translation>一个</translation>
    </message>
    <message>
        <source>Two, stacked</source>
        <translation>两个，层叠</translation>
    </message>
    <message>
        <source>Gap between (mm)</source>
        <translation>间距 (mm)</translation>
    </message>
    <message>
        <source>Cover</source>
        <translation>覆盖层</translation>
    </message>
    <message>
        <source>None</source>
        <translation>无</translation>
    </message>
    <message>
        <source>Cover (mm)</source>
        <translation>覆盖层 (mm)</translation>
    </message>
</context>
<context>
    <name>fw::VariableSliders</name>
    <message>
        <source>The optimiser may move it</source>
        <translation>优化器可以调整它</translation>
    </message>
    <message>
        <source>Change %1</source>
        <translation>更改 %1</translation>
    </message>
    <message>
        <source>Range</source>
        <translation>范围</translation>
    </message>
    <message>
        <source>Each variable that is a plain number gets a slider here. Add one from the Variables menu, and use its name in a dimension.</source>
        <translation>每个取纯数值的变量在此都有一个滑块。请从“变量”菜单添加变量，并在尺寸中使用其名称。</translation>
    </message>
</context>
<context>
    <name>fw::ViewPane</name>
    <message>
        <source>Geometry</source>
        <translation>几何</translation>
    </message>
    <message>
        <source>Mesh</source>
        <translation>网格</translation>
    </message>
    <message>
        <source>Currents</source>
        <translation>电流</translation>
    </message>
    <message>
        <source>Fields</source>
        <translation>场</translation>
    </message>
    <message>
        <source>Pattern</source>
        <translation>方向图</translation>
    </message>
    <message>
        <source>Electric or magnetic</source>
        <translation>电或磁</translation>
    </message>
    <message>
        <source>Look From</source>
        <translation>观察方向</translation>
    </message>
    <message>
        <source>Corner</source>
        <translation>斜视</translation>
    </message>
    <message>
        <source>Top (+z)</source>
        <translation>俯视 (+z)</translation>
    </message>
    <message>
        <source>Front (−y)</source>
        <translation>前视 (−y)</translation>
    </message>
    <message>
        <source>Right (+x)</source>
        <translation>右视 (+x)</translation>
    </message>
    <message>
        <source>Bottom (−z)</source>
        <translation>仰视 (−z)</translation>
    </message>
    <message>
        <source>Back (+y)</source>
        <translation>后视 (+y)</translation>
    </message>
    <message>
        <source>Left (−x)</source>
        <translation>左视 (−x)</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>适合窗口</translation>
    </message>
    <message>
        <source>See Through</source>
        <translation>透明</translation>
    </message>
    <message>
        <source>Clip Plane</source>
        <translation>剖切平面</translation>
    </message>
    <message>
        <source>Decibels</source>
        <translation>分贝</translation>
    </message>
    <message>
        <source>Arrows</source>
        <translation>箭头</translation>
    </message>
    <message>
        <source>Animate over Phase</source>
        <translation>按相位播放动画</translation>
    </message>
    <message>
        <source>These results are outdated. Press Run to solve again.</source>
        <translation>这些结果已过期。单击“运行”重新求解。</translation>
    </message>
    <message>
        <source>Computing the field on the plane… %1 %</source>
        <translation>正在计算平面上的场… %1 %</translation>
    </message>
    <message>
        <source>Plotted</source>
        <translation>绘图点</translation>
    </message>
    <message>
        <source>Heat</source>
        <translation>发热</translation>
    </message>
    <message>
        <source>%1, 1 W offered</source>
        <translation>%1，入射 1 W</translation>
    </message>
    <message>
        <source>Pull the Layers Apart</source>
        <translation>拉开各层</translation>
    </message>
</context>
<context>
    <name>fw::ViewTools</name>
    <message>
        <source>Measure</source>
        <translation>测量</translation>
    </message>
    <message>
        <source>Click two points. Corners and edges attract the mouse.</source>
        <translation>请单击两个点。鼠标会吸附到顶点和边。</translation>
    </message>
    <message>
        <source>Coaxial Port at a Pin or Face</source>
        <translation>在探针或面上放置同轴端口</translation>
    </message>
    <message>
        <source>Lumped Port Across a Strip</source>
        <translation>横跨金属带的集总端口</translation>
    </message>
    <message>
        <source>Lumped Port from an Edge</source>
        <translation>从边引出的集总端口</translation>
    </message>
    <message>
        <source>Lumped Port Between Two Points</source>
        <translation>两点之间的集总端口</translation>
    </message>
    <message>
        <source>Click the negative end, then the positive end.</source>
        <translation>请先单击负端，再单击正端。</translation>
    </message>
    <message>
        <source>Esc ends this.</source>
        <translation>按 Esc 结束。</translation>
    </message>
    <message>
        <source>Add Port</source>
        <translation>添加端口</translation>
    </message>
    <message>
        <source>Assign Material</source>
        <translation>指定材料</translation>
    </message>
    <message>
        <source>Material of the Part</source>
        <translation>部件的材料</translation>
    </message>
    <message>
        <source>Material of This Solid</source>
        <translation>此实体的材料</translation>
    </message>
    <message>
        <source>Cover This Face with Metal</source>
        <translation>为此面覆上金属</translation>
    </message>
    <message>
        <source>Port on a Wire</source>
        <translation>导线上的端口</translation>
    </message>
    <message>
        <source>Draw a Rectangle</source>
        <translation>绘制矩形</translation>
    </message>
    <message>
        <source>Draw a Circle</source>
        <translation>绘制圆</translation>
    </message>
    <message>
        <source>Draw a Polygon</source>
        <translation>绘制多边形</translation>
    </message>
    <message>
        <source>Draw a Strip</source>
        <translation>绘制条带</translation>
    </message>
    <message>
        <source>Cut a Slot</source>
        <translation>开缝</translation>
    </message>
    <message>
        <source>Draw a Box</source>
        <translation>绘制长方体</translation>
    </message>
    <message>
        <source>Draw a Cylinder</source>
        <translation>绘制圆柱</translation>
    </message>
    <message>
        <source>Draw a Wire</source>
        <translation>绘制导线</translation>
    </message>
    <message>
        <source>Pull a Face to a Solid</source>
        <translation>将面拉伸为实体</translation>
    </message>
    <message>
        <source>Wrap a Strip on a Cylinder</source>
        <translation>在圆柱上贴条带</translation>
    </message>
    <message>
        <source>Set on a Face</source>
        <translation>放到面上</translation>
    </message>
    <message>
        <source>Click a patch to feed it with a probe, or a pin, a flat conductor or the ground plane.</source>
        <translation>单击贴片以用探针馈电，或单击探针、平面导体或接地平面。</translation>
    </message>
    <message>
        <source>Cover the Face Behind with Metal</source>
        <translation>为后方的面覆上金属</translation>
    </message>
</context>
<context>
    <name>fw::WaveformCharts</name>
    <message>
        <source>Time</source>
        <translation>时间</translation>
    </message>
    <message>
        <source>Voltage</source>
        <translation>电压</translation>
    </message>
    <message>
        <source>Incident</source>
        <translation>入射</translation>
    </message>
    <message>
        <source>Reflected</source>
        <translation>反射</translation>
    </message>
    <message>
        <source>Current</source>
        <translation>电流</translation>
    </message>
    <message>
        <source>Impedance</source>
        <translation>阻抗</translation>
    </message>
</context>
<context>
    <name>fw::WindowFiller</name>
    <message>
        <source>Back (Esc)</source>
        <translation>返回（Esc）</translation>
    </message>
</context>
<context>
    <name>fw::Worker</name>
    <message>
        <source>Out of memory. Close other programs, or coarsen the mesh.</source>
        <translation>内存不足。请关闭其他程序或使用更粗的网格。</translation>
    </message>
</context>
<context>
    <name>fw::WrapTool</name>
    <message>
        <source>Click the opposite corner, or type the sides with Tab between them.</source>
        <translation>请单击对角点，或键入边长并用 Tab 分隔。</translation>
    </message>
    <message>
        <source>Width</source>
        <translation>宽度</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>高度</translation>
    </message>
    <message>
        <source>Click a corner of the strip, on the side of a cylinder.</source>
        <translation>请在圆柱侧面上单击条带的一个角点。</translation>
    </message>
</context>
</TS>
