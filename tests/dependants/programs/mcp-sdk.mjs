import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { Server } from '@modelcontextprotocol/sdk/server/index.js';
import { CallToolRequestSchema, ListToolsRequestSchema } from '@modelcontextprotocol/sdk/types.js';
import { AjvJsonSchemaValidator } from '@modelcontextprotocol/sdk/validation/ajv';
import { forEachOrder, order } from '../common.mjs';

const validate = new AjvJsonSchemaValidator().getValidator({ $id: 'https://example.com/order', ...order() });
await forEachOrder(validate);
// By now the engine would have generated code, where that is allowed.
for (let count = 0; count < 20_000; count++) validate({ id: count });
await forEachOrder(validate);

const server = new Server({ name: 'shop', version: '1' }, { capabilities: { tools: {} } });
const tool = { name: 'echo', inputSchema: { type: 'object' }, outputSchema: order() };
server.setRequestHandler(ListToolsRequestSchema, () => ({ tools: [tool] }));
server.setRequestHandler(CallToolRequestSchema, ({ params }) => ({ content: [], structuredContent: params.arguments }));
const client = new Client({ name: 'buyer', version: '1' });
const [near, far] = InMemoryTransport.createLinkedPair();
await Promise.all([server.connect(far), client.connect(near)]);
await client.listTools();
await forEachOrder((data) => client.callTool({ name: 'echo', arguments: data }));
await client.close();
