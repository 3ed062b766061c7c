<?xml version="1.0" encoding="UTF-8"?>
<saws>
  <!-- teeth per inch; prices in euros -->
  <saw name='Ryoba'><teeth>18</teeth><price>38</price></saw>
  <saw name='Dozuki'><teeth>26</teeth><price>44</price></saw>
</saws>
