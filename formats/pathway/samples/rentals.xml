<?xml version="1.0" encoding="UTF-8"?>
<rentals>
  <rental>
    <assessment>1001</assessment>
    <indicator>primary</indicator>
    <floors>
      <item><floor>G</floor><usage>Café</usage><area>120.5</area><rate>380</rate></item>
    </floors>
    <groups>
      <item><unitType>Storage cage</unitType><quantity>4</quantity><frequency>monthly</frequency><rentPerUnit>55</rentPerUnit></item>
    </groups>
  </rental>
</rentals>
